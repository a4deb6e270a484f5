package org.fris.jobs;

import static org.fris.testing.ServiceClient.json;

import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fris.testing.Postgres;
import org.fris.testing.ServiceClient;
import org.fris.testing.ServiceProcess;
import org.hipparchus.stat.StatUtils;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * Measures, on the packaged service, how much faster a second replica makes a sweep and how much a
 * sweep slows {@code /optimize}. The one argument is the length of a round in seconds.
 */
public final class JobsBenchmark {
  private static final int ROUNDS = 3;
  private static final String PROBLEM = "{\"scenario\": {}, \"snrDb\": 10}";
  private static final String SMALL_PROBLEM =
      """
      {"scenario": {"surface": {"rows": 2, "columns": 2}}, "snrDb": 10,
       "solver": {"effort": "fast"}}
      """;

  /** Between calls, so that the sweep is computing, and not paused, when each one arrives. */
  private static final Duration PAUSE = Duration.ofMillis(20);

  private final Path folder;
  private final Duration round;

  private JobsBenchmark(Path folder, Duration round) {
    this.folder = folder;
    this.round = round;
  }

  public static void main(String[] arguments) throws Exception {
    Path folder = Files.createTempDirectory("fris-benchmark");
    try {
      long seconds = arguments.length == 0 ? 20 : Long.parseLong(arguments[0]);
      JobsBenchmark benchmark = new JobsBenchmark(folder, Duration.ofSeconds(seconds));
      benchmark.oneReplicaAgainstTwo();
      benchmark.latencyBesideASweep();
    } finally {
      FileSystemUtils.deleteRecursively(folder);
    }
  }

  /** The lone replica runs last, so any warming that is left favours it. */
  private void oneReplicaAgainstTwo() throws Exception {
    try (Postgres postgres = Postgres.start()) {
      List<String> settings = new ArrayList<>(postgres.newDatabase().settings());
      settings.add("--fris.workers.count=1");
      try (ServiceProcess first = new ServiceProcess(folder, List.of(), settings);
          ServiceProcess second = new ServiceProcess(folder, List.of(), settings)) {
        second.client();
        ServiceClient client = first.client();
        stepsInARound(client);
        stepsInARound(client);
        long trials = Math.max(2, stepsInARound(client) / 3);
        double two = medianSeconds(client, trials);
        second.terminate();
        double one = medianSeconds(client, trials);
        print(
            "%d trials at 3 SNRs: one replica %.2f s, two %.2f s, %.2f times as fast",
            trials, one, two, one / two);
      }
    }
  }

  private void latencyBesideASweep() throws Exception {
    try (ServiceProcess service = new ServiceProcess(folder, List.of(), List.of())) {
      ServiceClient client = service.client();
      stepsInARound(client);
      compareLatency(client, "N = 16, balanced", PROBLEM);
      compareLatency(client, "N = 4, fast", SMALL_PROBLEM);
    }
  }

  private void compareLatency(ServiceClient client, String name, String problem) throws Exception {
    latencies(client, problem);
    List<Double> alone = new ArrayList<>();
    List<Double> beside = new ArrayList<>();
    long steps = 0;
    for (int index = 0; index < ROUNDS; index++) {
      alone.addAll(latencies(client, problem));
      String job = client.startSweep(sweep(300_000));
      client.awaitProgress(job, 1);
      beside.addAll(latencies(client, problem));
      steps += cancel(client, job);
    }
    print(
        "/optimize, %s: median %.1f ms alone, %.1f ms beside a sweep, %.2f times"
            + " (%d and %d calls; the sweeps did %d steps)",
        name,
        median(alone),
        median(beside),
        median(beside) / median(alone),
        alone.size(),
        beside.size(),
        steps);
  }

  private List<Double> latencies(ServiceClient client, String problem) throws Exception {
    List<Double> milliseconds = new ArrayList<>();
    long end = System.nanoTime() + round.dividedBy(4).toNanos();
    do {
      long start = System.nanoTime();
      HttpResponse<String> response = client.post("/optimize", problem);
      milliseconds.add((System.nanoTime() - start) / 1e6);
      if (response.statusCode() != 200) {
        throw new IllegalStateException(response.body());
      }
      Thread.sleep(PAUSE.toMillis());
    } while (System.nanoTime() < end);
    return milliseconds;
  }

  private long stepsInARound(ServiceClient client) throws InterruptedException {
    String job = client.startSweep(sweep(300_000));
    Thread.sleep(round.toMillis());
    return cancel(client, job);
  }

  /** Cancels a job, waits until its workers are free, and returns the steps that it did. */
  private static long cancel(ServiceClient client, String job) throws InterruptedException {
    JsonNode cancelled = json(client.post(job + "/cancel", ""));
    Thread.sleep(1000);
    return cancelled.at("/progress/done").asLong();
  }

  /** By the job's own times, so that it can be asked rarely: each question takes from the cores. */
  private static double medianSeconds(ServiceClient client, long trials) throws Exception {
    List<Double> seconds = new ArrayList<>();
    for (int index = 0; index < ROUNDS; index++) {
      String job = client.startSweep(sweep(trials));
      JsonNode state;
      do {
        Thread.sleep(2000);
        state = json(client.get(job));
      } while (!state.hasNonNull("finishedAt"));
      client.awaitResult(job);
      Instant created = Instant.parse(state.get("createdAt").asString());
      Instant finished = Instant.parse(state.get("finishedAt").asString());
      seconds.add(Duration.between(created, finished).toMillis() / 1e3);
    }
    return median(seconds);
  }

  private static String sweep(long trials) {
    return "{\"base\": %s, \"vary\": {\"snrDb\": [0, 10, 20]}, \"trials\": %s}"
        .formatted(PROBLEM, trials);
  }

  private static double median(List<Double> values) {
    return StatUtils.percentile(values.stream().mapToDouble(Double::doubleValue).toArray(), 50);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
