package org.fris.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fris.testing.GuardedService.KEY;
import static org.fris.testing.ServiceClient.json;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.fris.testing.ServiceClient;
import org.fris.testing.ServiceProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The packaged service, set up as in a cluster, is told to stop in the middle of a request. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a process there")
class ShutdownIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final String LONG_SEARCH =
      """
      {"scenario": {"surface": {"rows": 8, "columns": 8}, "baseStation": {"antennas": 32},
                    "users": {"count": 16}},
       "snrDb": 10, "solver": {"effort": "thorough", "timeLimitMs": 6000}}""";

  @Test
  void readinessDropsFirstAndTheRunningRequestFinishes(@TempDir Path folder) throws IOException {
    List<String> settings =
        List.of(
            "--fris.access.keys=" + KEY,
            "--fris.access.shutdown-delay=2s",
            "--fris.warm-up=false",
            "--logging.structured.format.console=ecs");
    try (ServiceProcess service = new ServiceProcess(folder, List.of(), settings)) {
      ServiceClient client = service.client();
      CompletableFuture<HttpResponse<String>> running =
          CompletableFuture.supplyAsync(
              () -> client.post("/optimize", LONG_SEARCH, "X-API-Key", KEY, "X-Request-Id", "last"),
              ShutdownIT::spawn);
      await().atMost(PATIENCE).until(() -> busyWorkers(client) > 0);

      CompletableFuture<Void> ended =
          CompletableFuture.runAsync(service::terminate, ShutdownIT::spawn);
      await().until(() -> client.get("/actuator/health/readiness").statusCode() == 503);
      assertThat(client.get("/actuator/health/liveness").statusCode()).isEqualTo(200);

      assertThat(json(running.join()).get("sumRate").asDouble()).isPositive();
      ended.join();
      assertThat(service.log())
          .containsSubsequence("Commencing graceful", "POST /optimize 200", "shutdown complete")
          .doesNotContain(KEY, "generated security password", "\"ERROR\"");
      List<JsonNode> entries =
          service
              .log()
              .lines()
              .filter(line -> line.contains("POST /optimize"))
              .map(JsonMapper.shared()::readTree)
              .toList();
      assertThat(entries).hasSize(1);
      assertThat(entries.get(0).get("requestId").asString()).isEqualTo("last");
      assertThat(entries.get(0).get("status").asInt()).isEqualTo(200);
    }
  }

  private static double busyWorkers(ServiceClient client) {
    return json(client.get("/actuator/metrics/fris.workers.busy", "X-API-Key", KEY))
        .at("/measurements/0/value")
        .asDouble();
  }

  private static void spawn(Runnable work) {
    new Thread(work).start();
  }
}
