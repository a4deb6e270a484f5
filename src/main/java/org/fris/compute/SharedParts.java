package org.fris.compute;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** Numbered parts of one search, each taken by whichever thread comes first. */
final class SharedParts {
  private final int count;
  private final IntConsumer part;
  private final AtomicInteger taken = new AtomicInteger();
  private final AtomicInteger ended = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final CompletableFuture<Boolean> allEnded = new CompletableFuture<>();

  SharedParts(int count, IntConsumer part) {
    this.count = count;
    this.part = part;
  }

  /** Takes and runs parts until none is left or {@code welcome} turns false. */
  void runWhile(BooleanSupplier welcome) {
    while (welcome.getAsBoolean()) {
      int index = taken.getAndIncrement();
      if (index >= count) {
        return;
      }
      try {
        part.accept(index);
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
      if (ended.incrementAndGet() == count) {
        allEnded.complete(true);
      }
    }
  }

  /** Waits for the parts that other threads took, and rethrows the first failure of any. */
  void awaitAll() {
    if (count > 0) {
      allEnded.join();
    }
    Throwable first = failure.get();
    if (first instanceof Error error) {
      throw error;
    }
    if (first instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
