package org.fris.solver.alternating;

import org.fris.solver.Solver;
import org.fris.solver.SolverContract;

class GridContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new AlternatingSolver(AlternatingOptions.of(PositionSearch.GRID, 1));
  }
}
