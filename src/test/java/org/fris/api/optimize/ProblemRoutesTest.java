package org.fris.api.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fris.testing.ServiceClient.json;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.fris.api.Crowd;
import org.fris.api.Requests;
import org.fris.api.admission.Limits;
import org.fris.compute.MemoryBudget;
import org.fris.compute.WorkerPool;
import org.fris.testing.ServiceClient;
import org.fris.testing.ServiceTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The routes over real HTTP. */
@ServiceTest
class ProblemRoutesTest {
  private static final String PROBLEM = Requests.example("channels-fixed").toString();

  @LocalServerPort private int port;
  @Autowired private WorkerPool pool;
  @Autowired private MemoryBudget memory;
  @Autowired private Limits limits;
  private ServiceClient client;

  @BeforeEach
  void connect() {
    client = new ServiceClient(port);
  }

  private HttpResponse<String> post(byte[] body, String... headers) {
    return client.send("POST", "/optimize", BodyPublishers.ofByteArray(body), headers);
  }

  @Test
  void aShortAnswerComesWholeAndALongOneInChunks() {
    HttpResponse<String> brief = client.post("/optimize", PROBLEM);
    HttpResponse<String> lengthy =
        client.post("/optimize", "{\"scenario\": {}, \"snrDb\": 10, \"includeStrength\": true}");

    assertThat(brief.headers().firstValueAsLong("Content-Length")).hasValue(brief.body().length());
    assertThat(lengthy.headers().firstValue("Transfer-Encoding")).hasValue("chunked");
    assertThat(List.of(brief, lengthy))
        .allSatisfy(
            response -> {
              assertThat(json(response).get("sumRate").asDouble()).isPositive();
              assertThat(response.headers().firstValue("X-Content-Type-Options"))
                  .hasValue("nosniff");
            });
  }

  private static void assertRefused(HttpResponse<String> response, int status, String words) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(json(response).at("/errors/0/detail").asString()).contains(words);
  }

  private static byte[] gzip(byte[] bytes, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      for (int i = 0; i < times; i++) {
        out.write(bytes);
      }
    }
    return packed.toByteArray();
  }

  /** Names and contents in turn; each character of a content is one byte. */
  private static byte[] form(String... parts) {
    StringBuilder body = new StringBuilder();
    for (int i = 0; i < parts.length; i += 2) {
      body.append(
          "--cut\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
              .formatted(parts[i], parts[i + 1]));
    }
    return body.append("--cut--\r\n").toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private HttpResponse<String> upload(byte[] form) {
    return post(form, "Content-Type", "multipart/form-data; boundary=cut");
  }

  private static String file(String name) throws IOException {
    return Files.readString(
        Path.of("src/test/resources/org/fris/formats/file", name), StandardCharsets.ISO_8859_1);
  }

  @Test
  void gzipAndChunkedBodiesGiveTheSameAnswer() throws IOException {
    JsonNode plain = json(client.post("/optimize", PROBLEM)).required("configuration");
    byte[] padded = (PROBLEM + " ".repeat(600_000)).getBytes(StandardCharsets.UTF_8);
    assertThat(json(post(gzip(padded, 1), "Content-Encoding", "gzip")).get("configuration"))
        .isEqualTo(plain);
    assertThat(
            json(client.send(
                    "POST",
                    "/optimize",
                    BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(padded))))
                .get("configuration"))
        .isEqualTo(plain);
  }

  @Test
  void theSizeLimitHoldsAfterInflating() throws IOException {
    assertRefused(
        post(gzip(new byte[1 << 20], 1 + (limits.bodyBytes() >> 20)), "Content-Encoding", "gzip"),
        413,
        "body-size");
  }

  @Test
  void aFileAndTheRestOfTheProblemComeTogether() throws IOException {
    JsonNode answer =
        json(
            upload(
                form(
                    "channels",
                    file("compressed.npz"),
                    "request",
                    "{\"snrDb\": 0, \"channels\": {\"D\": [\"1j\", 0, 0, 0]}}")));
    assertThat(answer.get("dimensions"))
        .isEqualTo(Requests.tree("{'elements': 2, 'candidates': 3, 'antennas': 4, 'users': 1}"));
    assertThat(answer.at("/warnings/0").asString()).contains("note");
  }

  @Test
  void faultyUploadsAreExplained() throws IOException {
    String file = file("plain.npz");
    assertRefused(upload(form("channels", file)), 400, "\"request\" is missing");
    assertRefused(upload(form("channel", file)), 400, "Did you mean \"channels\"");
    assertRefused(
        upload(form("channels", file, "request", "{\"channels\": {\"H\": 1}}")),
        400,
        "both in the file");
    assertRefused(
        post(form("request", "{}"), "Content-Type", "multipart/form-data"), 400, "boundary");
    assertRefused(post(new byte[] {'{', '}'}, "Content-Encoding", "gzip"), 400, "not gzip");
    assertRefused(post(new byte[] {'{', '}'}, "Content-Encoding", "br"), 415, "only gzip");
  }

  @Test
  void damagedFormsAreRefused() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      assertRefused(
          upload(Requests.damaged(form("channels", "PK", "request", "{}"), null, random)), 400, "");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/x-www-form-urlencoded", "text/plain", "", "json", "*/*"})
  void anotherContentTypeIsToldTheHeaderToAdd(String type) {
    assertRefused(
        client.post("/optimize", PROBLEM, "Content-Type", type),
        415,
        "Content-Type: application/json");
  }

  @Test
  void wrongRoutesAndMethodsAreProblemsToo() {
    assertRefused(client.post("/optimise", PROBLEM), 404, "swagger-ui");
    assertRefused(client.get("/optimize"), 405, "GET");
    assertRefused(client.post("/optimize", PROBLEM, "Accept", "text/csv"), 406, "application/json");
  }

  @Test
  void aNullNumberIsAbsentWithAWarning() {
    ObjectNode problem = Requests.tree(PROBLEM);
    problem.putObject("hardware").putNull("minSpacing");
    JsonNode warnings = json(client.post("/optimize", problem.toString())).get("warnings");
    assertThat(warnings)
        .filteredOn(warning -> warning.asString().contains("null"))
        .singleElement()
        .asString()
        .contains("/hardware/minSpacing is null");
  }

  @Test
  void aTimeLimitAboveTheCapIsLoweredWithAWarning() {
    ObjectNode problem = Requests.tree(PROBLEM);
    problem.putObject("solver").put("timeLimitMs", Long.MAX_VALUE);
    assertThat(json(client.post("/optimize", problem.toString())).at("/warnings/0").asString())
        .contains("60000");
  }

  @Test
  void aFullQueueRefusesBeforeParsingWhileHealthAnswers() throws Exception {
    Crowd crowd = new Crowd(pool);
    try {
      HttpResponse<String> response = client.post("/optimize", "not JSON ".repeat(500_000));
      assertRefused(response, 429, "queue is full");
      assertThat(response.headers().firstValueAsLong("Retry-After").orElseThrow()).isPositive();
      assertThat(client.get("/actuator/health/liveness").statusCode()).isEqualTo(200);
    } finally {
      crowd.close();
    }
    assertThat(client.post("/optimize", PROBLEM).statusCode()).isEqualTo(200);
  }

  @Test
  void aRequestWaitsOutsideWhileOthersHoldTheMemoryAndLeavesNoneHeld() {
    await().until(() -> memory.reserved() == 0);
    try (MemoryBudget.Reservation others = memory.open()) {
      others.grow(memory.capacity() - 100_000);
      assertRefused(client.post("/optimize", PROBLEM), 429, "memory");
    }
    assertThat(client.post("/optimize", PROBLEM).statusCode()).isEqualTo(200);
    await().until(() -> memory.reserved() == 0);
  }

  @Test
  void aStalledUploadHoldsNoWorkerAndLittleMemory() throws IOException {
    await().until(() -> memory.reserved() == 0);
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write(
              "POST /optimize HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: 60000000\r\n\r\n{"
                  .getBytes(StandardCharsets.US_ASCII));
      await().until(() -> memory.reserved() > 0);
      assertThat(memory.reserved()).isLessThan(1_000_000);
      assertThat(pool.busy()).isZero();
    }
    await().until(() -> memory.reserved() == 0);
  }

  @Test
  @ExtendWith(OutputCaptureExtension.class)
  void aCallerWhoHangsUpIsNoFailureOfTheService(CapturedOutput log) throws IOException {
    String body =
        "{\"scenario\": {}, \"snrDb\": 10, \"includeStrength\": true, \"solver\": {\"effort\": \"thorough\"}}";
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket
          .getOutputStream()
          .write(
              "POST /optimize HTTP/1.1\r\nHost: localhost\r\nX-Request-Id: hung-up\r\nContent-Type: application/json\r\nContent-Length: %d\r\n\r\n%s"
                  .formatted(body.length(), body)
                  .getBytes(StandardCharsets.US_ASCII));
      await().pollInterval(Duration.ofMillis(5)).until(() -> pool.busy() > 0);
      socket.setSoLinger(true, 0);
    }

    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(() -> assertThat(log).containsPattern("hung-up.*POST /optimize"));
    assertThat(log).doesNotContain("A request failed");
    await().until(() -> memory.reserved() == 0);
  }

  @Test
  void metricsTellOfSolvesTheQueueAndRefusals() {
    client.post("/optimize", PROBLEM);
    client.post("/optimize", "{}");
    assertThat(client.get("/actuator/prometheus").body())
        .contains(
            "fris_solve_seconds_count{algorithm=\"auto\"}",
            "fris_stops_total{algorithm=\"auto\",reason=",
            "fris_refusals_total{status=\"400\"}",
            "fris_queue_wait_seconds_count",
            "fris_queue_depth",
            "fris_workers_busy",
            "fris_memory_reserved_bytes");
  }
}
