package org.fris.api.warmup;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fris.compute.WorkerPool;
import org.fris.linalg.NativeAlgebra;
import org.fris.solver.Budget;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * Does a fixed amount of made-up work, so that requests find their code loaded and compiled. The
 * searches run beside Spring's own start, and a call of each route follows it. Then the service
 * reports ready, and a {@link Rehearsal} does the rest.
 */
public final class WarmUp implements ApplicationListener<SpringApplicationEvent> {
  private static final Logger LOG = LoggerFactory.getLogger(WarmUp.class);

  /** A caller who has not come back within this time is no control loop that is running. */
  private static final Duration QUIET = Duration.ofMillis(50);

  /** The callers who waited for readiness come first, and need the compiler too. */
  private static final Duration HEAD_START = Duration.ofSeconds(1);

  /** So that a very slow machine still becomes ready within its probes' time. */
  private static final Duration PATIENCE = Duration.ofSeconds(80);

  /** These are registered anew on their next use, and then count real requests alone. */
  private static final List<String> USED_METERS =
      List.of(
          "fris.solve",
          "fris.stops",
          "fris.objectives",
          "fris.tune",
          "fris.tune.fits",
          "fris.refusals",
          "fris.queue.wait",
          "http.server.requests");

  private final Budget patience = Budget.of(PATIENCE);
  private final CompletableFuture<Boolean> narrowed = inBackground(CompilerFocus::narrow);
  private @Nullable CompletableFuture<Exercises> searches;

  @Override
  public void onApplicationEvent(SpringApplicationEvent event) {
    if (event instanceof ApplicationEnvironmentPreparedEvent early
        && early.getEnvironment().getProperty("fris.warm-up", Boolean.class, true)) {
      searches = inBackground(this::search);
    } else if (event instanceof ApplicationPreparedEvent prepared) {
      // A runner comes after liveness and before readiness.
      ConfigurableApplicationContext context = prepared.getApplicationContext();
      ApplicationRunner finish = arguments -> finish(context);
      context.getBeanFactory().registerSingleton("warmUp", finish);
    }
  }

  private void finish(ConfigurableApplicationContext context) {
    if (searches != null) {
      warmRoutes(context, searches);
    }
    if (narrowed.join()) {
      CompilerFocus.widen();
    }
  }

  private Exercises search() {
    NativeAlgebra.warmUp();
    Exercises exercises = new Exercises();
    exercises.beforeReadiness(patience);
    return exercises;
  }

  private void warmRoutes(
      ConfigurableApplicationContext context, CompletableFuture<Exercises> searched) {
    DirectCalls routes = new DirectCalls(context.getBean(DispatcherServlet.class));
    try {
      // One call loads a route's classes, which is most of a first call's time.
      routes.post(Call.example("/tune", "tune-readings"));
      Exercises exercises = searched.join();
      routes.post(exercises.warmStart());
      SelfCalls port = new SelfCalls(context.getEnvironment());
      port.get();
      rehearse(exercises.afterReadiness(port), context);
    } catch (IOException | UncheckedIOException | ServletException | CompletionException e) {
      LOG.info("Warming up ended early, so the first requests may be slower: {}", e.getMessage());
    }
    MeterRegistry meters = context.getBean(MeterRegistry.class);
    USED_METERS.forEach(name -> meters.find(name).meters().forEach(meters::remove));
    LOG.info(
        "Warmed up; large products run on {}.", NativeAlgebra.warmUp() ? "ND4J" : "plain Java");
  }

  private static void rehearse(
      Stream<Consumer<Budget>> steps, ConfigurableApplicationContext context) {
    WorkerPool pool = context.getBean(WorkerPool.class);
    Budget headStart = Budget.of(HEAD_START);
    Rehearsal rehearsal = new Rehearsal(steps, () -> headStart.isSpent() && pool.hasRested(QUIET));
    context.addApplicationListener(
        event -> {
          if (event instanceof ContextClosedEvent) {
            rehearsal.close();
          }
        });
  }

  /** On a daemon, so that a start that fails does not wait for it. */
  private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        work,
        task -> {
          Thread thread = new Thread(task, "fris-warm-up");
          thread.setDaemon(true);
          thread.start();
        });
  }
}
