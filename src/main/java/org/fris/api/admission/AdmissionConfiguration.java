package org.fris.api.admission;

import org.apache.coyote.AbstractProtocol;
import org.fris.compute.WorkerPool;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Sizes the workers and the memory from the machine. */
@Configuration(proxyBeanMethods = false)
final class AdmissionConfiguration {
  /** For health checks, refusals and uploads, while every admitted request holds a thread. */
  private static final int SPARE_THREADS = 100;

  @Bean
  TomcatConnectorCustomizer enoughThreads(WorkerSettings settings) {
    int needed = settings.workers() + settings.queueLength() + SPARE_THREADS;
    return connector -> {
      if (connector.getProtocolHandler() instanceof AbstractProtocol<?> protocol) {
        protocol.setMaxThreads(Math.max(protocol.getMaxThreads(), needed));
      }
    };
  }

  @Bean
  WorkerPool workerPool(WorkerSettings settings) {
    return new WorkerPool(settings.workers(), settings.queueLength());
  }

  @Bean
  MemoryBudget memoryBudget(Limits limits) {
    return new MemoryBudget((long) (Runtime.getRuntime().maxMemory() * limits.heapShare()));
  }
}
