package org.fris.solver.alternating;

/** How an element looks for its place in its subarea. */
public enum PositionSearch {
  /** Rates every candidate. */
  GRID,
  /** Particle swarm optimisation. */
  PSO
}
