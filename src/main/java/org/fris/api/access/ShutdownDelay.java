package org.fris.api.access;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Keeps the port open for a while after readiness has dropped, since a load balancer goes on
 * sending requests until it notices. Its default phase stops it before the web server.
 */
@Component
final class ShutdownDelay implements SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(ShutdownDelay.class);

  private final Duration delay;
  private volatile boolean running;

  ShutdownDelay(AccessSettings settings) {
    delay = settings.shutdownDelay();
  }

  @Override
  public void start() {
    running = true;
  }

  @Override
  public void stop() {
    running = false;
    if (delay.toMillis() <= 0) {
      return;
    }
    LOG.info("No longer ready. The port closes in {} ms.", delay.toMillis());
    try {
      Thread.sleep(delay.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean isRunning() {
    return running;
  }
}
