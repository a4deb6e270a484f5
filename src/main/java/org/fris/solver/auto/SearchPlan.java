package org.fris.solver.auto;

import org.fris.model.Dimensions;
import org.fris.model.Problem;
import org.fris.solver.Effort;

/**
 * How much an {@link Evolution} does. It follows from the effort and the problem's size alone,
 * never from a clock or the number of workers, so that answers repeat.
 *
 * @param children the walks in each generation, which idle workers can share
 * @param sweeps how often a walk visits each element while it cools
 * @param depth how many of an element's strongest candidates a walk considers
 */
record SearchPlan(int generations, int children, int sweeps, int depth) {
  static SearchPlan of(Effort effort, Problem problem) {
    Dimensions size = problem.dimensions();
    int depth = Math.min(size.candidates(), Math.max(32, size.candidates() / 4));
    return switch (effort) {
      case FAST -> new SearchPlan(problem.start() == null ? 2 : 0, 2, 10, depth);
      case BALANCED -> new SearchPlan(12, 4, 10, depth);
      case THOROUGH -> new SearchPlan(60, 16, 16, depth);
    };
  }
}
