package org.fris.jobs;

import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The changes that a job goes through once accepted, each a transaction under the job's lock. */
@Component
final class JobLedger {
  private final JobDatabase database;
  private final JobTable jobs;
  private final WorkTables work;
  private final ResultTables results;
  private final JobMetrics metrics;

  JobLedger(
      JobDatabase database,
      JobTable jobs,
      WorkTables work,
      ResultTables results,
      JobMetrics metrics) {
    this.database = database;
    this.jobs = jobs;
    this.work = work;
    this.results = results;
    this.metrics = metrics;
  }

  /** A lane with steps left, and its job. */
  record Assignment(Job job, Lane lane) {}

  /** What is next for a lane, if anything. The job counts as running from here on. */
  Optional<Assignment> begin(Lane.Id id) {
    return database.transaction(
        () -> {
          jobs.start(id.job());
          return work.lane(id)
              .flatMap(lane -> jobs.find(id.job()).map(job -> new Assignment(job, lane)));
        });
  }

  /** Empty once the job has ended. */
  Optional<Payload> request(UUID job, LongConsumer reserve) {
    return database.transaction(() -> work.request(job, reserve));
  }

  /**
   * Counts a chunk's progress, unless another run of that chunk came first or the job has ended.
   *
   * @return the lane as it then stands; empty where it has nothing left to do
   */
  Optional<Lane> save(Lane lane, Progress progress, Duration time) {
    record Saved(Optional<Job> advanced, Optional<Lane> lane) {}
    Saved saved =
        database.transaction(
            () ->
                new Saved(
                    jobs.lock(lane.id().job()).filter(job -> apply(job, lane, progress, time)),
                    work.lane(lane.id())));
    saved
        .advanced()
        .ifPresent(
            job -> {
              metrics.stepsDone(job, progress.steps());
              if (completes(job, progress)) {
                announceEnd(job, JobStatus.SUCCEEDED);
              }
            });
    return saved.lane();
  }

  /** Ends a job, unless it has ended already. */
  void end(UUID id, JobStatus status, @Nullable String error) {
    database
        .transaction(() -> jobs.lock(id).filter(job -> jobs.end(id, status, error)))
        .ifPresent(job -> announceEnd(job, status));
  }

  private boolean apply(Job job, Lane lane, Progress progress, Duration time) {
    boolean counts = progress.steps() > 0 && work.advance(lane, progress.nextStep());
    Payload answer = progress.answer();
    if (answer != null && (counts || job.status() == JobStatus.CANCELLED)) {
      results.keepAnswer(job.id(), answer);
    }
    if (counts) {
      results.add(job.id(), progress.tallies());
      jobs.addWork(job.id(), progress.steps(), time);
      if (completes(job, progress)) {
        jobs.end(job.id(), JobStatus.SUCCEEDED, null);
      } else if (progress.nextStep() >= job.stepsTotal()) {
        work.remove(lane.id());
      }
    }
    return counts;
  }

  private static boolean completes(Job before, Progress progress) {
    return before.stepsDone() + progress.steps() == before.stepsTotal();
  }

  private void announceEnd(Job job, JobStatus status) {
    metrics.ended(job, status);
    database.flush();
  }
}
