package org.fris.benchmark;

import org.fris.compute.WorkerPool;
import org.fris.model.Problem;
import org.fris.solver.Answer;
import org.fris.solver.Budget;
import org.fris.solver.Optimizer;
import org.fris.solver.Solver;

/** An answer and the time that the solver took, on an idle pool as in the service. */
record Timed(Answer answer, double milliseconds) {
  private static final WorkerPool POOL =
      new WorkerPool(Runtime.getRuntime().availableProcessors(), 0);

  static Timed solve(Solver solver, Problem problem) {
    try (WorkerPool.Lease lease = POOL.acquire()) {
      long start = System.nanoTime();
      Answer answer = new Optimizer(solver).optimize(problem, Budget.unlimited().helpedBy(POOL));
      return new Timed(answer, (System.nanoTime() - start) / 1e6);
    }
  }

  double rate() {
    return answer.rates().sumRate();
  }
}
