package org.fris.solver;

import java.util.ArrayList;
import java.util.List;
import org.fris.model.Configuration;
import org.fris.model.Feasibility;
import org.fris.model.Placement;
import org.fris.model.Problem;
import org.fris.model.Rates;
import org.fris.model.Violation;

/**
 * The way to run any solver. It scales the problem, recomputes the rates from the configuration,
 * and lets no answer out that is infeasible or worse than the problem's start.
 */
public final class Optimizer {
  private final Solver solver;

  public Optimizer(Solver solver) {
    this.solver = solver;
  }

  /** Optimises positions, reflections and precoder. */
  public Answer optimize(Problem problem, Budget budget) {
    Scaling scaling = new Scaling(problem);
    Solution solution = scaling.restore(solver.solve(scaling.problem(), budget));
    List<Violation> violations = Feasibility.violations(problem, solution.configuration());
    if (!violations.isEmpty()) {
      throw new IllegalStateException("the solver broke a constraint: " + violations);
    }
    Answer answer = new Answer(solution, problem.rates(solution.configuration()));
    Configuration start = problem.start();
    return start == null ? answer : noWorseThan(answer, start, problem.rates(start));
  }

  /**
   * Optimises the surface to compare with: the same channels, with each element held at the centre
   * of its subarea. The answer is placed off the grid where the channels have a field.
   */
  public Answer optimizeConventional(Problem problem, Budget budget) {
    Placement centres = Placements.conventional(problem, budget);
    Answer fixed = optimize(problem.fixedAt(centres), budget);
    Solution solution = fixed.solution();
    Configuration found = solution.configuration();
    return new Answer(
        new Solution(
            new Configuration(centres, found.reflection(), found.precoder()),
            solution.stopReason(),
            solution.provenOptimal(),
            solution.trace(),
            solution.subSteps()),
        fixed.rates());
  }

  private static Answer noWorseThan(Answer answer, Configuration start, Rates startRates) {
    if (answer.rates().weightedSumRate() >= startRates.weightedSumRate()) {
      return answer;
    }
    Solution solution = answer.solution();
    List<Double> trace = new ArrayList<>(solution.trace());
    trace.replaceAll(value -> startRates.weightedSumRate());
    return new Answer(
        new Solution(
            start, solution.stopReason(), solution.provenOptimal(), trace, solution.subSteps()),
        startRates);
  }
}
