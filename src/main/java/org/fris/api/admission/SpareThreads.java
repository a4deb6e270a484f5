package org.fris.api.admission;

import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.tomcat.autoconfigure.TomcatServerProperties;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Leaves Tomcat threads for health checks and refusals while every admitted request holds one. It
 * raises the setting before Spring Boot applies it.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
final class SpareThreads implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
  private static final int SPARE = 100;

  private final TomcatServerProperties.Threads threads;
  private final int needed;

  SpareThreads(TomcatServerProperties tomcat, WorkerSettings settings) {
    threads = tomcat.getThreads();
    needed = settings.workers() + settings.queueLength() + SPARE;
  }

  @Override
  public void customize(ConfigurableTomcatWebServerFactory factory) {
    threads.setMax(Math.max(threads.getMax(), needed));
  }
}
