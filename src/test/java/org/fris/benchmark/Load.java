package org.fris.benchmark;

import static org.fris.benchmark.Benchmarks.print;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.fris.testing.ServiceClient;

/** The service under several callers at once, on loopback and for a fixed time. */
final class Load {
  private static final int CALLERS = 4;
  private static final int MAX_CALLS = 100_000;
  private static final int TURNS = 8;
  private static final int SOAK_MINUTES = 10;

  private Load() {}

  /** The two services take turns, so that a change in the machine's speed meets both. */
  static void throughput() throws Exception {
    try (Service single = new Service("--fris.workers.count=1");
        Service pair = new Service("--fris.workers.count=2")) {
      callsASecond(single, Duration.ofSeconds(15));
      callsASecond(pair, Duration.ofSeconds(15));
      double one = 0;
      double two = 0;
      for (int turn = 0; turn < TURNS; turn++) {
        one += callsASecond(single, Duration.ofSeconds(3)) / TURNS;
        two += callsASecond(pair, Duration.ofSeconds(3)) / TURNS;
      }
      print("one worker %.1f calls a second, two %.1f, %.2f times as many", one, two, two / one);
    }
  }

  private static double callsASecond(Service service, Duration time) throws Exception {
    long start = System.nanoTime();
    int made = press(List.of(() -> service.post("/optimize", Service.scenario(4, ""))), time);
    return made * 1e9 / (System.nanoTime() - start);
  }

  static void soak() throws Exception {
    try (Service service = new Service()) {
      List<Runnable> calls = mixture(service);
      for (int minute = 1; minute <= SOAK_MINUTES; minute++) {
        int done = press(calls, Duration.ofMinutes(1));
        print("minute %d: %d calls, %.0f MB resident", minute, done, service.residentMegabytes());
      }
    }
  }

  private static List<Runnable> mixture(Service service) {
    List<Runnable> calls = new ArrayList<>();
    for (String problem :
        List.of(
            service.posted(Service.scenario(4, "")).toString(),
            Service.scenario(4, ", \"compareConventional\": true"),
            Service.scenario(3, ", \"hardware\": {\"phaseBits\": 2}"),
            Service.scenario(3, ", \"solver\": {\"algorithm\": \"alternating\"}"),
            Service.scenario(8, ", \"solver\": {\"timeLimitMs\": 100}"))) {
      calls.add(() -> service.post("/optimize", problem));
    }
    calls.add(() -> service.post("/channels", Service.scenario(2, "")));
    ServiceClient client = service.client();
    calls.add(() -> client.post("/optimize", "{\"snrDb\": \"high\"}"));
    calls.add(() -> client.get("/actuator/prometheus"));
    String sweep =
        "{\"base\": %s, \"vary\": {\"snrDb\": [0, 10]}, \"trials\": 2}"
            .formatted(Service.scenario(2, ""));
    calls.add(
        () -> {
          String job = client.startSweep(sweep);
          client.awaitResult(job);
          client.get(job + "/result?format=svg");
          client.delete(job);
        });
    return calls;
  }

  /** Each caller makes the calls in turn until the time is up. Returns how many were made. */
  private static int press(List<Runnable> calls, Duration time) throws Exception {
    long end = System.nanoTime() + time.toNanos();
    Callable<Integer> caller =
        () -> {
          int made = 0;
          for (; System.nanoTime() < end && made < MAX_CALLS; made++) {
            calls.get(made % calls.size()).run();
          }
          return made;
        };
    ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
    try {
      int total = 0;
      for (Future<Integer> made : callers.invokeAll(Collections.nCopies(CALLERS, caller))) {
        total += made.get();
      }
      return total;
    } finally {
      callers.shutdown();
    }
  }
}
