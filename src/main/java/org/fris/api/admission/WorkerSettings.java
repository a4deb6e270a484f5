package org.fris.api.admission;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The size of the worker pool.
 *
 * @param count 0 for one worker a core
 * @param queuePerWorker the requests that may wait, for each worker
 */
@ConfigurationProperties("fris.workers")
record WorkerSettings(@DefaultValue("0") int count, @DefaultValue("8") int queuePerWorker) {
  WorkerSettings {
    if (count < 0 || queuePerWorker < 0) {
      throw new IllegalArgumentException(
          "fris.workers.count and queue-per-worker cannot be negative");
    }
  }

  int workers() {
    return count > 0 ? count : Runtime.getRuntime().availableProcessors();
  }

  int queueLength() {
    return workers() * queuePerWorker;
  }
}
