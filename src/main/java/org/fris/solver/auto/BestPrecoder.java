package org.fris.solver.auto;

import org.fris.linalg.ComplexMatrix;
import org.fris.model.Channels;
import org.fris.model.Hardware;
import org.fris.model.Placement;
import org.fris.model.Problem;
import org.fris.model.Reflection;
import org.fris.solver.Budget;
import org.fris.solver.Effort;
import org.fris.solver.Optimizer;

/** The precoder for a surface that is already set. */
public final class BestPrecoder {
  private BestPrecoder() {}

  /** Searches the users to serve and their powers; the result is in the problem's own units. */
  public static ComplexMatrix of(
      Problem problem, Placement placement, Reflection reflection, Budget budget) {
    ComplexMatrix f = problem.effectiveChannel(placement, reflection);
    // A set surface is a direct link, beside which one silent element leaves nothing else to
    // choose.
    Channels set =
        new Channels(
            1, new ComplexMatrix(1, f.columns()), new ComplexMatrix(1, f.rows()), f, null, null);
    Problem precoding =
        new Problem(
            set, problem.power(), problem.noise(), problem.weights(), Hardware.ideal(0), null);
    return new Optimizer(new AutoSolver(Effort.BALANCED, 0))
        .optimize(precoding, budget)
        .solution()
        .configuration()
        .precoder();
  }
}
