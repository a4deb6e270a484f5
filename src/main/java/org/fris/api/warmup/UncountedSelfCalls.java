package org.fris.api.warmup;

import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.observation.ObservationFilter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.server.observation.ServerRequestObservationContext;

/**
 * Keeps {@link SelfCalls} out of the metrics. They are observed like any request, which warms that
 * code too, but under a name that is not recorded.
 */
@Configuration(proxyBeanMethods = false)
final class UncountedSelfCalls {
  private static final String NAME = "fris.self.calls";

  @Bean
  ObservationFilter selfCallsRenamed() {
    return context -> {
      if (context instanceof ServerRequestObservationContext server
          && SelfCalls.sent(server.getCarrier())) {
        context.setName(NAME);
      }
      return context;
    };
  }

  @Bean
  MeterFilter selfCallsDenied() {
    return MeterFilter.denyNameStartsWith(NAME);
  }
}
