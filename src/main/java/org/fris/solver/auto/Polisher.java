package org.fris.solver.auto;

import org.fris.linalg.Lbfgs;
import org.fris.model.Problem;
import org.fris.solver.Budget;

/** Climbs to a local optimum of powers and phases together, with the positions held. */
final class Polisher {
  private static final int MAX_STEPS = 1500;

  private final PhasePowerObjective objective;
  private final Lbfgs lbfgs;
  private final double[] x;

  Polisher(Problem problem, boolean freePhases, Uplink uplink) {
    objective = new PhasePowerObjective(problem.channels(), problem.power(), freePhases, uplink);
    lbfgs = new Lbfgs(objective.size());
    x = new double[objective.size()];
  }

  /** Improves a setting in place and sets its value. The uplink is left in no useful state. */
  void polish(Setting setting, double tolerance, Budget budget) {
    objective.start(setting, x);
    double value = -lbfgs.minimise(objective, x, MAX_STEPS, tolerance, budget::isSpent);
    objective.apply(x);
    setting.setAll(objective.setting);
    setting.value = value;
  }
}
