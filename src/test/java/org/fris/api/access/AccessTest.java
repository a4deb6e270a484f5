package org.fris.api.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fris.testing.GuardedService.KEY;
import static org.fris.testing.GuardedService.NEXT_KEY;
import static org.fris.testing.ServiceClient.json;

import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import org.fris.testing.GuardedService;
import org.fris.testing.ServiceClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.boot.test.web.server.LocalServerPort;

@GuardedService
@ExtendWith(OutputCaptureExtension.class)
class AccessTest {
  private static final String PROBLEM =
      "{\"channels\": {\"H\": [\"1+1j\"], \"G\": [\"1j\"]}, \"snrDb\": 0}";

  private final ServiceClient client;

  AccessTest(@LocalServerPort int port) {
    client = new ServiceClient(port);
  }

  @ParameterizedTest
  @CsvSource({
    "POST, /optimize",
    "POST, /evaluate",
    "POST, /channels",
    "POST, /sweeps",
    "GET, /jobs",
    "DELETE, /jobs/1",
    "GET, /actuator/prometheus",
    "GET, /actuator/metrics",
    "GET, /actuator/info",
    "GET, /a-route-added-later",
    "POST, /"
  })
  void routesAreClosedWithoutAKey(String method, String path) {
    HttpResponse<String> response = client.send(method, path, BodyPublishers.noBody());

    assertThat(response.statusCode()).isEqualTo(401);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(response.headers().firstValue("WWW-Authenticate")).isPresent();
    assertThat(json(response).get("detail").asString()).contains("X-API-Key");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "/page/main.js",
        "/swagger-ui/index.html",
        "/v3/api-docs",
        "/v3/api-docs.yaml",
        "/actuator/health",
        "/actuator/health/liveness",
        "/actuator/health/readiness"
      })
  void healthTheDescriptionAndThePagesAreOpen(String path) {
    assertThat(client.get(path).statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({"X-API-Key," + KEY, "X-API-Key," + NEXT_KEY, "Authorization,Bearer " + KEY})
  void eachKeyAdmitsOneRequestAtATime(String header, String value) {
    HttpResponse<String> admitted = client.post("/optimize", PROBLEM, header, value);

    assertThat(admitted.statusCode()).as(admitted.body()).isEqualTo(200);
    assertThat(admitted.headers().firstValue("Set-Cookie")).isEmpty();
    assertThat(client.post("/optimize", PROBLEM).statusCode()).isEqualTo(401);
  }

  @Test
  void aWrongKeyIsNeitherAdmittedNorRepeated(CapturedOutput log) {
    HttpResponse<String> response =
        client.get("/jobs?key=" + KEY, "X-API-Key", KEY + "x", "X-Request-Id", "wrong-key");

    assertThat(response.statusCode()).isEqualTo(401);
    assertThat(response.body()).contains("not one of").doesNotContain(KEY);
    await().untilAsserted(() -> assertThat(log).containsPattern("wrong-key.*GET /jobs 401"));
    assertThat(log).doesNotContain(KEY);
  }

  @Test
  void theActuatorOffersHealthInfoAndMetricsAlone() {
    assertThat(json(client.get("/actuator", "X-API-Key", KEY)).get("_links").propertyNames())
        .contains("health", "info", "metrics")
        .allMatch(name -> name.matches("self|health.*|info|metrics.*|prometheus"));
    assertThat(client.get("/actuator/env", "X-API-Key", KEY).statusCode()).isEqualTo(404);
  }

  @Test
  void aPathWithADoubledSlashIsAProblemThatSaysSo() {
    HttpResponse<String> response = client.post("//optimize", PROBLEM, "X-API-Key", KEY);

    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(json(response).get("detail").asString()).contains("//");
  }

  @Test
  void aRequestIdIsKeptIfHarmlessAndReplacedIfNot() {
    assertThat(idGivenFor("run-7.step_3")).isEqualTo("run-7.step_3");
    assertThat(idGivenFor("] \"forged\"")).matches("[0-9a-f]{16}");
    assertThat(idGivenFor("x".repeat(65))).matches("[0-9a-f]{16}");
  }

  @Test
  void textInALogMessageCannotPassForAnEntry(CapturedOutput log) {
    LoggerFactory.getLogger(AccessTest.class).warn("field {}", "a\nERROR forged" + (char) 27);

    assertThat(log).contains("field a\n    ERROR forged?");
  }

  @Test
  void browsersAreToldToRunOnlyOurOwnScripts() {
    assertThat(client.get("/").headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'self';", "frame-ancestors 'none'")
        .doesNotContain("script-src");
  }

  private String idGivenFor(String offered) {
    return client.get("/", "X-Request-Id", offered).headers().firstValue("X-Request-Id").get();
  }
}
