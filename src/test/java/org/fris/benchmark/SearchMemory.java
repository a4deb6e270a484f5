package org.fris.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.fris.model.Problem;
import org.fris.solver.Budget;
import org.fris.solver.Effort;
import org.fris.solver.Optimizer;
import org.fris.solver.auto.AutoSolver;
import org.fris.testing.Problems;

/** All that a default solve allocates, which bounds what it holds, at 1 and 10 times N·L. */
final class SearchMemory {
  private SearchMemory() {}

  static void run() {
    for (int warmUp = 0; warmUp < 50; warmUp++) {
      allocated(16, 256);
    }
    for (int[] size : new int[][] {{16, 256}, {160, 256}, {16, 2560}}) {
      Benchmarks.print(
          "N = %d, L = %d: %.2f MB", size[0], size[1], allocated(size[0], size[1]) / 1e6);
    }
  }

  private static long allocated(int elements, int candidates) {
    Problem problem = Problems.of(Problems.rayleigh(1, elements, candidates, 8, 4, 0), 10);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    new Optimizer(new AutoSolver(Effort.BALANCED, 1)).optimize(problem, Budget.unlimited());
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
