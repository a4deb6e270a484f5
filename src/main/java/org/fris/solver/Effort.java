package org.fris.solver;

/**
 * How much to search. Each level is a fixed amount of work, not of time, so that results repeat.
 */
public enum Effort {
  FAST,
  BALANCED,
  THOROUGH
}
