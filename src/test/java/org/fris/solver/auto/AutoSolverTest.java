package org.fris.solver.auto;

import org.fris.solver.Effort;
import org.fris.solver.Solver;
import org.fris.solver.SolverContract;

class AutoSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new AutoSolver(Effort.BALANCED, 1);
  }
}
