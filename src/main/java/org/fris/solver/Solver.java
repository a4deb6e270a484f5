package org.fris.solver;

import org.fris.model.Problem;

/** An algorithm. Implementations hold only their options, so one instance serves many threads. */
public interface Solver {
  /**
   * Returns a feasible configuration, even where the budget is already spent. Unless the budget
   * cuts the search short, the same problem always gives the same answer.
   *
   * @param problem with noise 1, channels near 1 and a largest weight of 1, as {@link Optimizer}
   *     scales it
   * @throws org.fris.model.InfeasibleSpacingException where no placement keeps the spacing
   */
  Solution solve(Problem problem, Budget budget);
}
