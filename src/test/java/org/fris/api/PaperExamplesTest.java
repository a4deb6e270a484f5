package org.fris.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fris.testing.ServiceClient;
import org.fris.testing.ServiceTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.web.server.LocalServerPort;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@ServiceTest
class PaperExamplesTest {
  @LocalServerPort private int port;

  static List<Path> requests() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples", "paper"))) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("requests")
  void acceptsTheRequestOfEachFigure(Path file) throws IOException {
    ServiceClient client = new ServiceClient(port);
    String request = Files.readString(file);

    if (JsonMapper.shared().readTree(request).has("base")) {
      assertThat(client.delete(client.startSweep(request)).statusCode()).isEqualTo(204);
    } else {
      var response = client.post("/optimize", request);
      assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
      JsonNode firstStep = ServiceClient.json(response).at("/solver/subSteps/0");
      assertThat(firstStep.get("kind").asString()).isEqualTo("positions");
      assertThat(firstStep.get("trace").size()).isGreaterThan(20);
    }
  }
}
