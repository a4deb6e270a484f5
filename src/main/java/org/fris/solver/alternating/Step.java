package org.fris.solver.alternating;

import java.util.function.DoubleConsumer;
import org.fris.solver.SubStep;

/** Improves one kind of unknown while the others stay. An instance serves one run. */
interface Step {
  SubStep.Kind kind();

  /**
   * Returns an iterate that is no worse, also where the budget ends the step early.
   *
   * @param progress told the best rate so far after each inner iteration
   */
  Iterate improve(Iterate from, DoubleConsumer progress);
}
