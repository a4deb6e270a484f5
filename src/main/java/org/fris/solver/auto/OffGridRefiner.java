package org.fris.solver.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fris.linalg.Lbfgs;
import org.fris.model.Placement;
import org.fris.model.Point;
import org.fris.model.Problem;
import org.fris.solver.Budget;
import org.fris.solver.Effort;

/** Takes a setting on the grid uphill through positions, phases and powers together. */
final class OffGridRefiner {
  /** The penalty's stiffness in each stage, in shares of the sensitivity for each element. */
  private static final double[] STIFFNESS = {10, 300};

  /** Times the stiffness: wide enough that the pull on an element does not cross it. */
  private static final double MARGIN = 1.5;

  private OffGridRefiner() {}

  /** A setting with one candidate an element, and the places of those. */
  record Refined(Setting setting, List<Point> positions) {}

  /** Never returns a lower value than that of {@code onGrid}. */
  static Refined refine(SearchSpace space, Setting onGrid, Effort effort, Budget budget) {
    Placement placement = space.channels.place(onGrid.picks);
    Problem fixed = space.problem.fixedAt(placement);
    Setting from = onGrid.copy();
    Arrays.fill(from.picks, 0);
    Uplink uplink = new Uplink(fixed);
    uplink.load(fixed.channels(), from);
    uplink.factorise(from.amplitudes);
    PositionObjective objective =
        new PositionObjective(space.problem, space.spacing, fixed, from, movers(space, onGrid));
    double[] x = objective.start();
    Lbfgs lbfgs = new Lbfgs(x.length);
    int steps =
        switch (effort) {
          case FAST -> 10;
          case BALANCED -> 100;
          case THOROUGH -> 500;
        };
    for (int stage = 0; stage < STIFFNESS.length && !budget.isSpent(); stage++) {
      objective.penalise(
          STIFFNESS[stage] * uplink.sensitivity() / space.elements, MARGIN / STIFFNESS[stage]);
      lbfgs.minimise(objective, x, steps, 1e-7, budget::isSpent);
    }
    return new Refined(objective.best, objective.bestPositions());
  }

  /** Under a cap on moves, the elements that have moved already come first. */
  private static int[] movers(SearchSpace space, Setting setting) {
    return IntStream.range(0, space.elements)
        .boxed()
        .sorted(Comparator.comparing(n -> setting.picks[n] == space.home[n]))
        .limit(space.problem.movesAllowed())
        .mapToInt(n -> n)
        .toArray();
  }
}
