package org.fris.api.warmup;

import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fris.solver.Budget;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Made-up work for the idle moments of a service that is already ready. The JVM optimises code that
 * runs once in a request only after thousands of requests, which no start should wait for.
 */
final class Rehearsal implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);
  private static final Duration POLL = Duration.ofMillis(20);

  private final BooleanSupplier idle;
  private final Thread thread;
  private volatile boolean closed;

  /**
   * Starts on a thread of its own.
   *
   * @param steps each is begun while {@code idle} holds, and its budget is spent once that ends
   */
  Rehearsal(Stream<Consumer<Budget>> steps, BooleanSupplier idle) {
    this.idle = idle;
    thread = new Thread(() -> run(steps.iterator()), "fris-rehearsal");
    thread.setDaemon(true);
    thread.start();
  }

  private void run(Iterator<Consumer<Budget>> steps) {
    try {
      while (steps.hasNext()) {
        while (!closed && !idle.getAsBoolean()) {
          Thread.sleep(POLL.toMillis());
        }
        if (closed) {
          return;
        }
        steps.next().accept(untilDisturbed());
      }
      LOG.info("Warming up is complete.");
    } catch (InterruptedException | RuntimeException e) {
      LOG.info("Warming up ended early, so control loops speed up later: {}", e.toString());
    }
  }

  private Budget untilDisturbed() {
    AtomicBoolean disturbed = new AtomicBoolean();
    return Budget.unlimited()
        .cancelledWhen(
            () -> {
              if (closed || !idle.getAsBoolean()) {
                disturbed.set(true);
              }
              return disturbed.get();
            });
  }

  /** Waits for the present step, so that no native call outlives the service. */
  @Override
  public void close() {
    closed = true;
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
