package org.fris.solver;

/** Why a search ended. */
public enum StopReason {
  CONVERGED,
  ITERATION_LIMIT,
  TIME_LIMIT,
  CANCELLED
}
