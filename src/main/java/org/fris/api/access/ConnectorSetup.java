package org.fris.api.access;

import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Keeps Tomcat's threads from being used up. */
@Component
final class ConnectorSetup implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
  private final AccessSettings settings;

  ConnectorSetup(AccessSettings settings) {
    this.settings = settings;
  }

  @Override
  public void customize(TomcatServletWebServerFactory factory) {
    factory.addContextValves(new UploadPace(settings));
  }
}
