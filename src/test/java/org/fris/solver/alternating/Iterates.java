package org.fris.solver.alternating;

import java.util.SplittableRandom;
import org.fris.model.Problem;
import org.fris.solver.Budget;
import org.fris.solver.SpacingMap;

/** Starting points for tests of single steps. */
final class Iterates {
  private Iterates() {}

  static Iterate start(Problem problem) {
    return Start.of(
        problem,
        new SpacingMap(problem),
        PositionSearch.GRID,
        new SplittableRandom(1),
        Budget.unlimited());
  }
}
