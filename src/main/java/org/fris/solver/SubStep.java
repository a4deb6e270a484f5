package org.fris.solver;

import java.util.List;

/**
 * The progress of one step of an alternating search.
 *
 * @param round the outer iteration, from 0
 * @param trace the weighted sum rate before the step and after each of its inner iterations
 */
public record SubStep(int round, Kind kind, List<Double> trace) {
  /** The unknowns that a step works on. */
  public enum Kind {
    POSITIONS,
    PHASES,
    PRECODER
  }
}
