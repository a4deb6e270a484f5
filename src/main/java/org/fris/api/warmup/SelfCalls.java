package org.fris.api.warmup;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.URL;
import java.net.URLConnection;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;

/**
 * Calls this service's own port, which alone exercises Tomcat and the filters. A name that only
 * this process knows spares those calls the key, the log and the metrics.
 */
public final class SelfCalls {
  static final String ROUTE = "/warm-up";

  private static final int TIMEOUT_MILLIS = 10_000;

  private static final String AGENT = "fris-warm-up/" + UUID.randomUUID();

  private final @Nullable URL url;

  SelfCalls(Environment environment) throws IOException {
    url = ownRoute(environment).orElse(null);
  }

  /** Whether a request is such a call. */
  public static boolean sent(@Nullable HttpServletRequest request) {
    return request != null
        && ROUTE.equals(request.getServletPath())
        && AGENT.equals(request.getHeader(HttpHeaders.USER_AGENT));
  }

  /** Makes one call, where the port allows it. */
  void get() {
    if (url == null) {
      return;
    }
    try {
      URLConnection connection = url.openConnection(Proxy.NO_PROXY);
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      connection.setRequestProperty(HttpHeaders.ACCEPT, "*/*");
      connection.setRequestProperty(HttpHeaders.USER_AGENT, AGENT);
      try (InputStream in = connection.getInputStream()) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Absent where the service has no plain HTTP port. */
  private static Optional<URL> ownRoute(Environment environment) throws IOException {
    Integer port = environment.getProperty("local.server.port", Integer.class);
    if (port == null
        || Binder.get(environment)
            .bind("server.ssl", Bindable.mapOf(String.class, String.class))
            .isBound()) {
      return Optional.empty();
    }
    InetAddress bound = InetAddress.getByName(environment.getProperty("server.address"));
    InetAddress address = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
    String root = environment.getProperty("server.servlet.context-path", "");
    return Optional.of(new URL("http", address.getHostAddress(), port, root + ROUTE));
  }
}
