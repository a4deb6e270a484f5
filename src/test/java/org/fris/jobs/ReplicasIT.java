package org.fris.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fris.testing.Postgres;
import org.fris.testing.ServiceClient;
import org.fris.testing.ServiceProcess;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/**
 * Two processes on PostgreSQL. Starting them is slow, so the tests go through their life in turn.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReplicasIT {
  private static final String PROBLEM =
      "{\"scenario\": {\"surface\": {\"rows\": 2, \"columns\": 2}}, \"snrDb\": 10}";
  private static final String SWEEP =
      "{\"base\": " + PROBLEM + ", \"vary\": {\"snrDb\": [0, 20]}, \"trials\": %s}";
  private static final String HOLDERS =
      "select count(distinct picked_by) from scheduled_tasks where picked and task_name = 'lane'";

  private Postgres postgres;
  private Postgres.Database database;
  private ServiceProcess first;
  private ServiceProcess second;

  @BeforeAll
  void startWithoutTheDatabase(@TempDir Path folder) throws Exception {
    postgres = Postgres.start();
    database = postgres.newDatabase();
    database.goDown();
    List<String> settings = new ArrayList<>(database.settings());
    settings.addAll(
        List.of("--fris.workers.count=1", "--fris.warm-up=false", "--fris.jobs.heartbeat=500ms"));
    first = new ServiceProcess(folder, List.of(), settings);
    second = new ServiceProcess(folder, List.of(), settings);
  }

  @AfterAll
  void stop() throws Exception {
    first.close();
    second.close();
    postgres.close();
  }

  @Test
  @Order(1)
  void replicasStartWithoutTheDatabaseAndTakeJobsOnceItAnswers() throws Exception {
    assertOnlyJobsAreUnavailable(first.client());
    assertOnlyJobsAreUnavailable(second.client());

    database.comeBack();

    awaitJobRoutes();
    String job =
        first
            .client()
            .post("/optimize", PROBLEM, "Prefer", "respond-async")
            .headers()
            .firstValue("Location")
            .orElseThrow();
    assertThat(second.client().awaitResult(job).get("configuration"))
        .isEqualTo(
            ServiceClient.json(second.client().post("/optimize", PROBLEM)).get("configuration"));
  }

  @Test
  @Order(2)
  void aSweepOutlastsAnOutageOfTheDatabaseAndAKilledReplicaWithTheSameNumbers() throws Exception {
    ServiceClient survivor = second.client();
    String sweep = SWEEP.formatted(12);
    String job;
    try (Connection lock = lockResults()) {
      job = first.client().startSweep(sweep);
      eventually(() -> count(HOLDERS) == 2);
      database.goDown();
    }
    assertOnlyJobsAreUnavailable(survivor);
    database.comeBack();
    awaitJobRoutes();
    JsonNode throughOutage = survivor.awaitResult(job);
    eventually(() -> count(HOLDERS) == 0);

    try (Connection lock = lockResults()) {
      job = first.client().startSweep(sweep);
      eventually(() -> count(HOLDERS) == 2);
      first.kill();
    }
    JsonNode throughKill = survivor.awaitResult(job);

    JsonNode undisturbed = survivor.awaitResult(survivor.startSweep(sweep));
    assertThat(undisturbed.at("/points/1/trials").asInt()).isEqualTo(12);
    assertThat(List.of(throughOutage, throughKill)).containsOnly(undisturbed);
  }

  @Test
  @Order(3)
  void aGracefulShutdownLeavesEveryLaneReadyToBeTaken() throws Exception {
    String job = second.client().startSweep(SWEEP.formatted(100_000));
    second.client().awaitProgress(job, 1);

    second.terminate();

    assertThat(
            count(
                """
                select count(*) from scheduled_tasks
                where task_instance like '%s/%%' and not picked
                  and coalesce(consecutive_failures, 0) = 0
                """
                    .formatted(job.substring("/jobs/".length()))))
        .isPositive()
        .isEqualTo(count("select count(*) from job_lane"));
  }

  private static void assertOnlyJobsAreUnavailable(ServiceClient client) {
    for (HttpResponse<String> refusal :
        List.of(client.get("/jobs"), client.post("/sweeps", SWEEP.formatted(1)))) {
      assertThat(refusal.statusCode()).as(refusal.body()).isEqualTo(503);
      assertThat(refusal.headers().firstValue("Retry-After")).isPresent();
      assertThat(refusal.body()).contains("job database").doesNotContain("jdbc:");
    }
    assertThat(client.post("/optimize", PROBLEM).statusCode()).isEqualTo(200);
    assertThat(client.get("/actuator/health/readiness").statusCode()).isEqualTo(200);
  }

  private void awaitJobRoutes() {
    for (ServiceClient client : List.of(first.client(), second.client())) {
      eventually(() -> client.get("/jobs").statusCode() == 200);
    }
  }

  /** Until it is closed, each replica is held in the middle of a chunk, unable to save it. */
  private Connection lockResults() throws SQLException {
    Connection connection = database.connect();
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("lock table job_point in exclusive mode");
    }
    return connection;
  }

  private long count(String query) throws SQLException {
    try (Connection connection = database.connect();
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      row.next();
      return row.getLong(1);
    }
  }

  private static void eventually(Callable<Boolean> condition) {
    await().atMost(Duration.ofMinutes(1)).pollInterval(Duration.ofMillis(20)).until(condition);
  }
}
