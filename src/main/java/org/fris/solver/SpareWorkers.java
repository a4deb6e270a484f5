package org.fris.solver;

import java.util.function.IntConsumer;

/** Lends idle threads to a search whose parts are independent. */
@FunctionalInterface
public interface SpareWorkers {
  /** Runs every part on the calling thread. */
  SpareWorkers NONE =
      (count, part) -> {
        for (int index = 0; index < count; index++) {
          part.accept(index);
        }
      };

  /**
   * Runs parts 0 to {@code count} − 1 once each, on the calling thread and on any others that are
   * idle. Returns when all have ended, and rethrows a part's failure.
   */
  void forEach(int count, IntConsumer part);
}
