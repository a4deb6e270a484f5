package org.fris.api.warmup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fris.solver.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RehearsalTest {
  private final AtomicBoolean idle = new AtomicBoolean(true);
  private final AtomicInteger looks = new AtomicInteger();
  private final List<Budget> begun = new CopyOnWriteArrayList<>();

  private Rehearsal rehearse(Stream<Consumer<Budget>> steps) {
    return new Rehearsal(
        steps,
        () -> {
          looks.incrementAndGet();
          return idle.get();
        });
  }

  private void workUntilStopped(Budget budget) {
    begun.add(budget);
    await().until(budget::isSpent);
  }

  @Test
  void realWorkStopsAStepAndHoldsTheNextBack() {
    try (Rehearsal rehearsal = rehearse(Stream.generate(() -> this::workUntilStopped))) {
      await().until(() -> begun.size() == 1);
      assertThat(begun.get(0).isSpent()).isFalse();

      idle.set(false);
      int before = looks.get();
      await().until(() -> looks.get() > before + 5);
      assertThat(begun).hasSize(1);

      idle.set(true);
      await().until(() -> begun.size() == 2);
      assertThat(begun).extracting(Budget::isSpent).containsExactly(true, false);
    }
  }

  @Test
  void closingWaitsForTheStepAndBeginsNoOther() {
    AtomicInteger ended = new AtomicInteger();
    Consumer<Budget> step = this::workUntilStopped;
    Rehearsal rehearsal =
        rehearse(Stream.generate(() -> step.andThen(budget -> ended.incrementAndGet())));
    await().until(() -> begun.size() == 1);

    rehearsal.close();

    assertThat(ended).hasValue(1);
    assertThat(begun).hasSize(1);
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void aFailureEndsItAndIsLogged(CapturedOutput log) {
    Consumer<Budget> failing =
        budget -> {
          throw new IllegalStateException("no port");
        };
    try (Rehearsal rehearsal = rehearse(Stream.of(failing, begun::add))) {
      await().until(() -> log.getAll().contains("no port"));
    }

    assertThat(begun).isEmpty();
  }
}
