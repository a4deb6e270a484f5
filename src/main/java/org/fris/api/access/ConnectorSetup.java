package org.fris.api.access;

import org.apache.catalina.core.StandardHost;
import org.apache.coyote.AbstractProtocol;
import org.fris.compute.WorkerPool;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Sizes Tomcat's threads and buffers, and gives its errors the routes' form. */
@Component
final class ConnectorSetup implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
  /**
   * The most that one system call reads. With Tomcat's 8 KB, those calls are a tenth of a control
   * loop's round trip. Every open connection holds this much.
   */
  private static final int READ_BUFFER_BYTES = 32 << 10;

  private final AccessSettings settings;
  private final WorkerPool pool;

  ConnectorSetup(AccessSettings settings, WorkerPool pool) {
    this.settings = settings;
    this.pool = pool;
  }

  @Override
  public void customize(TomcatServletWebServerFactory factory) {
    factory.addContextValves(new UploadPace(settings));
    factory.addContextCustomizers(
        context -> ContainerErrors.install((StandardHost) context.getParent()));
    // Each running or queued search holds a thread. On many cores they would leave none for health.
    factory.addConnectorCustomizers(
        connector -> {
          connector.setProperty("socket.appReadBufSize", Integer.toString(READ_BUFFER_BYTES));
          if (connector.getProtocolHandler() instanceof AbstractProtocol<?> protocol) {
            protocol.setMaxThreads(protocol.getMaxThreads() + pool.capacity());
          }
        });
  }
}
