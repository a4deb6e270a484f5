package org.fris.api.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fris.testing.GuardedService.KEY;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.connector.Connector;
import org.apache.tomcat.util.threads.ThreadPoolExecutor;
import org.fris.compute.WorkerPool;
import org.fris.testing.GuardedService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.servlet.context.ServletWebServerApplicationContext;

@GuardedService
class UploadPaceTest {
  private static final String JSON = "application/json";
  private static final int PAUSE_MILLIS = 100;
  private static final int MOST_PAUSES = 300;
  private static final List<String> TRICKLE = Collections.nCopies(MOST_PAUSES, " ");

  @LocalServerPort private int port;
  @Autowired private WorkerPool pool;

  @Test
  void aStalledUploadHoldsNoWorkerAndIsAnswered() throws IOException {
    try (Socket socket = post(KEY, JSON, 1000)) {
      socket.getOutputStream().write("{\"snrDb\":".getBytes(UTF_8));
      socket.setSoTimeout(5 * PAUSE_MILLIS);
      ByteArrayOutputStream early = new ByteArrayOutputStream();
      readUntilClosed(socket, early);
      assertThat(pool.busy()).isZero();

      assertThat(early + sendUntilClosed(socket, List.of()))
          .startsWith("HTTP/1.1 408")
          .contains("application/problem+json", "The body stalled");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {JSON, "multipart/form-data; boundary=b"})
  void aTrickleIsCutOff(String type) throws IOException {
    try (Socket socket = post(KEY, type, 1000)) {
      assertThat(sendUntilClosed(socket, TRICKLE))
          .startsWith("HTTP/1.1 408")
          .contains("less than 1024 bytes a second");
    }
  }

  @Test
  void aTrickleIsCutOffAfterARefusalToo() throws IOException {
    try (Socket socket = post("not-a-key", JSON, 1000)) {
      assertThat(sendUntilClosed(socket, TRICKLE)).startsWith("HTTP/1.1 401");
    }
  }

  @Test
  void aSteadyUploadMayOutlastTheGrace() throws IOException {
    List<String> pieces =
        Stream.concat(
                Collections.nCopies(15, " ".repeat(2000)).stream(),
                Stream.of("{\"channels\": {\"H\": [\"1j\"], \"G\": [\"1j\"]}, \"snrDb\": 0}"))
            .toList();
    try (Socket socket = post(KEY, JSON, String.join("", pieces).length())) {
      assertThat(sendUntilClosed(socket, pieces)).startsWith("HTTP/1.1 200");
    }
  }

  @Test
  void searchesDoNotCountAgainstTheThreadsThatHealthNeeds(
      @Autowired ServletWebServerApplicationContext context) {
    Connector connector = ((TomcatWebServer) context.getWebServer()).getTomcat().getConnector();

    assertThat((ThreadPoolExecutor) connector.getProtocolHandler().getExecutor())
        .returns(200 + pool.capacity(), ThreadPoolExecutor::getMaximumPoolSize);
  }

  private Socket post(String key, String type, int length) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    String head =
        """
        POST /optimize HTTP/1.1\r
        Host: localhost\r
        Connection: close\r
        X-API-Key: %s\r
        Content-Type: %s\r
        Content-Length: %d\r
        \r
        """;
    socket.getOutputStream().write(head.formatted(key, type, length).getBytes(UTF_8));
    return socket;
  }

  /** Sends a piece after each pause, and returns all that came before the service hung up. */
  private static String sendUntilClosed(Socket socket, List<String> pieces) throws IOException {
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    socket.setSoTimeout(PAUSE_MILLIS);
    for (int pause = 0; pause < MOST_PAUSES; pause++) {
      try {
        if (readUntilClosed(socket, received)) {
          return received.toString(UTF_8);
        }
        if (pause < pieces.size()) {
          socket.getOutputStream().write(pieces.get(pause).getBytes(UTF_8));
        }
      } catch (SocketException reset) {
        return received.toString(UTF_8);
      }
    }
    throw new AssertionError("The connection is still open. Received: " + received);
  }

  private static boolean readUntilClosed(Socket socket, ByteArrayOutputStream received)
      throws IOException {
    try {
      socket.getInputStream().transferTo(received);
      return true;
    } catch (SocketTimeoutException stillOpen) {
      return false;
    }
  }
}
