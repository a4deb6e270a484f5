package org.fris.api.warmup;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.MDCFilter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URL;
import java.util.List;
import java.util.UUID;
import org.fris.solver.Budget;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Posts to this service's own port, which alone exercises Tomcat, the filters and Spring MVC. */
final class SelfCalls {
  private static final int TIMEOUT_MILLIS = 10_000;

  private SelfCalls() {}

  static void post(Environment environment, byte[] body, int calls, Budget patience)
      throws IOException {
    URL url = ownRoute(environment);
    String requestId = UUID.randomUUID().toString();
    String key =
        Binder.get(environment)
            .bind("fris.access.keys", Bindable.listOf(String.class))
            .orElseGet(List::of)
            .stream()
            .filter(any -> !any.isBlank())
            .findFirst()
            .orElse("");
    LoggerContext logging = (LoggerContext) LoggerFactory.getILoggerFactory();
    MDCFilter silence = new MDCFilter();
    silence.setMDCKey("requestId");
    silence.setValue(requestId);
    silence.setOnMatch("DENY");
    silence.start();
    logging.addTurboFilter(silence);
    try {
      for (int call = 0; call < calls && !patience.isSpent(); call++) {
        post(url, body, requestId, key.strip());
      }
    } finally {
      logging.getTurboFilterList().remove(silence);
    }
  }

  private static void post(URL url, byte[] body, String requestId, String key) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    connection.setRequestProperty("Content-Type", "application/json");
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("X-Request-Id", requestId);
    connection.setRequestProperty("X-API-Key", key);
    connection.setDoOutput(true);
    try (OutputStream out = connection.getOutputStream()) {
      out.write(body);
    }
    try (InputStream in = connection.getInputStream()) {
      in.transferTo(OutputStream.nullOutputStream());
    }
  }

  private static URL ownRoute(Environment environment) throws IOException {
    Integer port = environment.getProperty("local.server.port", Integer.class);
    if (port == null
        || Binder.get(environment)
            .bind("server.ssl", Bindable.mapOf(String.class, String.class))
            .isBound()) {
      throw new IOException("the service has no plain HTTP port to call");
    }
    InetAddress bound = InetAddress.getByName(environment.getProperty("server.address"));
    InetAddress address = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
    return new URL(
        "http",
        address.getHostAddress(),
        port,
        environment.getProperty("server.servlet.context-path", "") + "/optimize");
  }
}
