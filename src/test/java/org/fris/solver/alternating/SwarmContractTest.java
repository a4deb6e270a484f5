package org.fris.solver.alternating;

import org.fris.solver.Solver;
import org.fris.solver.SolverContract;

class SwarmContractTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new AlternatingSolver(AlternatingOptions.of(PositionSearch.PSO, 1));
  }
}
