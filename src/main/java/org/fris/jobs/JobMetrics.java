package org.fris.jobs;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import org.springframework.stereotype.Component;

/**
 * The meters of jobs. Counters are this replica's share; the count of active jobs is everyone's.
 */
@Component
final class JobMetrics {
  private final MeterRegistry registry;

  JobMetrics(MeterRegistry registry, JobDatabase database, JobTable jobs) {
    this.registry = registry;
    Gauge.builder("fris.jobs.database.up", () -> database.isUp() ? 1 : 0)
        .description("Whether the job database answers")
        .register(registry);
    for (JobStatus status : List.of(JobStatus.QUEUED, JobStatus.RUNNING)) {
      Gauge.builder("fris.jobs.active", () -> count(database, jobs, status))
          .description("Jobs that have not ended, over all replicas")
          .tag("status", status.key())
          .register(registry);
    }
  }

  void accepted(Job job) {
    counter("accepted", "Jobs accepted", "type", job.type()).increment();
  }

  void refused() {
    counter("refused", "Jobs refused because too many were active").increment();
  }

  void ended(Job job, JobStatus status) {
    counter("ended", "Jobs ended", "type", job.type(), "status", status.key()).increment();
  }

  void stepsDone(Job job, long steps) {
    counter("steps", "Steps computed and saved", "type", job.type()).increment((double) steps);
  }

  void chunkRan(Job job, Duration time) {
    Timer.builder("fris.jobs.chunk")
        .description("Time that a chunk computed, without its pauses")
        .tag("type", job.type())
        .register(registry)
        .record(time);
  }

  void chunkFailed(String cause) {
    counter("chunk.failures", "Chunks that threw an error or were lost", "cause", cause)
        .increment();
  }

  private Counter counter(String name, String description, String... tags) {
    return Counter.builder("fris.jobs." + name)
        .description(description)
        .tags(tags)
        .register(registry);
  }

  private static double count(JobDatabase database, JobTable jobs, JobStatus status) {
    try {
      return database.transaction(() -> jobs.count(List.of(status))).doubleValue();
    } catch (JobsUnavailableException e) {
      return Double.NaN;
    }
  }
}
