package org.fris.api.warmup;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fris.solver.Budget;

/** What the warm-up does, and how often. */
final class Exercises {
  private static final int COLD_ROUNDS = 4;
  private static final int FITS = 8;

  /** HotSpot optimises a method after 5000 calls, or later while its queue is long. */
  private static final int WARM_STARTS = 8000;

  /** Most are small, and so quick. The others have the loops compiled for their usual lengths. */
  private static final int SMALL_FOR_EACH_USUAL = 25;

  private final MadeUpProblems problems = new MadeUpProblems();
  private final Call small = problems.warmStart(2, 3);
  private final Call usual = problems.warmStart(4, 12);

  /** The searches that the first requests need compiled. */
  void beforeReadiness(Budget patience) {
    problems.answer(small, patience);
    List<Call> cold = problems.coldStarts();
    for (int round = 0; round < COLD_ROUNDS && !patience.isSpent(); round++) {
      cold.forEach(call -> problems.answer(call, patience));
    }
  }

  Call warmStart() {
    return usual;
  }

  /** The steps of the {@link Rehearsal}: rounds of tuning, and then a control loop. */
  Stream<Consumer<Budget>> afterReadiness(SelfCalls port) {
    return Stream.concat(
        IntStream.range(0, FITS).mapToObj(seed -> budget -> MadeUpTuning.fit(seed, budget)),
        IntStream.range(0, WARM_STARTS).mapToObj(lap -> budget -> track(lap, port, budget)));
  }

  private void track(int lap, SelfCalls port, Budget budget) {
    port.get();
    problems.answer(lap % SMALL_FOR_EACH_USUAL == 0 ? usual : small, budget);
  }
}
