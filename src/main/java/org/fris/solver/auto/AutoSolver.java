package org.fris.solver.auto;

import java.util.ArrayList;
import java.util.List;
import org.fris.model.Channels;
import org.fris.model.Configuration;
import org.fris.model.Placement;
import org.fris.model.Problem;
import org.fris.model.Reflection;
import org.fris.solver.Budget;
import org.fris.solver.Effort;
import org.fris.solver.Solution;
import org.fris.solver.Solver;
import org.fris.solver.StopReason;

/**
 * The default algorithm. It searches the dual uplink, where the precoder is no unknown: first among
 * the candidates, then, where the hardware allows, between them.
 */
public final class AutoSolver implements Solver {
  /** What the search on the grid leaves of the time for the refinement off it. */
  private static final double REFINEMENT_SHARE = 0.3;

  /**
   * Above this received SNR, I + BBᴴ loses its I to rounding. The best surface no longer depends on
   * the power there, so it is sought at this one.
   */
  private static final double MAX_SNR = 1e14;

  private final Effort effort;
  private final long seed;

  public AutoSolver(Effort effort, long seed) {
    this.effort = effort;
    this.seed = seed;
  }

  @Override
  public Solution solve(Problem problem, Budget budget) {
    double resolvable = MAX_SNR / strongestGain(problem.channels());
    if (problem.power() <= resolvable) {
      return search(problem, budget);
    }
    Solution solution = search(problem.withPower(resolvable), budget);
    Configuration found = solution.configuration();
    Configuration amplified =
        found.withPrecoder(found.precoder().scaled(Math.sqrt(problem.power() / resolvable)));
    List<Double> trace = new ArrayList<>(solution.trace());
    trace.add(Math.max(trace.get(trace.size() - 1), problem.rates(amplified).weightedSumRate()));
    return new Solution(
        amplified, solution.stopReason(), solution.provenOptimal(), trace, List.of());
  }

  /** ‖F‖² with all paths in phase, at candidates of average strength. */
  private static double strongestGain(Channels channels) {
    double throughSurface = Math.sqrt(channels.h().normSquared() * channels.g().normSquared());
    double amplitude =
        Math.sqrt(channels.direct().normSquared()) + throughSurface / channels.candidates();
    return amplitude * amplitude;
  }

  private Solution search(Problem problem, Budget budget) {
    boolean continuous = problem.hardware().continuous() && problem.movesAllowed() > 0;
    Budget forGrid = continuous ? budget.share(1 - REFINEMENT_SHARE) : budget;
    Problem extended = ExtendedGrid.includingStart(problem);
    if (continuous && problem.dimensions().isSingleLink()) {
      extended = withPeaks(extended, forGrid);
    }
    SearchSpace space = SearchSpace.of(extended, budget);
    Finding finding = GridSearch.run(space, effort, seed, forGrid);
    boolean cut = !finding.provenOptimal() && forGrid.isSpent();
    Setting best = finding.best();
    Placement placement = ExtendedGrid.placement(problem.channels(), space.channels, best.picks);
    List<Double> values = new ArrayList<>(finding.values());
    if (continuous) {
      OffGridRefiner.Refined refined = OffGridRefiner.refine(space, best, effort, budget);
      cut |= budget.isSpent();
      best = refined.setting();
      placement = Placement.offGrid(refined.positions());
      values.add(best.value);
    }
    return new Solution(
        configuration(problem, placement, best),
        cut ? budget.whySpent() : StopReason.CONVERGED,
        finding.provenOptimal() && !continuous,
        values.stream().map(nats -> nats / Math.log(2)).toList(),
        List.of());
  }

  private Problem withPeaks(Problem problem, Budget budget) {
    int count =
        switch (effort) {
          case FAST -> 2;
          case BALANCED -> 24;
          case THOROUGH -> 128;
        };
    Channels channels = problem.channels();
    return problem.withChannels(
        ExtendedGrid.append(channels, StrengthPeaks.of(channels, count, budget)));
  }

  private static Configuration configuration(
      Problem problem, Placement placement, Setting setting) {
    Reflection reflection = setting.reflection(problem.hardware().states());
    Uplink uplink = new Uplink(problem);
    uplink.channel.setAll(problem.effectiveChannel(placement, reflection));
    return new Configuration(
        placement, reflection, Downlink.precoder(uplink, setting.amplitudes, problem.power()));
  }
}
