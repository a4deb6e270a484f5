package org.fris.api.access;

import java.net.InetAddress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Warns, at the end of start-up where it is seen, of a service that is open to the network. */
@Component
final class ExposureWarning {
  private static final Logger LOG = LoggerFactory.getLogger(ExposureWarning.class);
  private static final String RULE = "!".repeat(88);

  private final ServerProperties server;
  private final ApiKeys keys;

  ExposureWarning(ServerProperties server, ApiKeys keys) {
    this.server = server;
    this.keys = keys;
  }

  @EventListener(ApplicationReadyEvent.class)
  void warnIfExposed() {
    InetAddress address = server.getAddress();
    if (keys.areSet() || (address != null && address.isLoopbackAddress())) {
      return;
    }
    LOG.warn(
        """
        NO API KEY IS SET
        {}
        The service listens on {}. Anyone who can reach it can use its processors and
        read or delete every job. Set FRIS_ACCESS_KEYS, or SERVER_ADDRESS=127.0.0.1.
        {}""",
        RULE,
        address == null || address.isAnyLocalAddress() ? "every address" : address.getHostAddress(),
        RULE);
  }
}
