package org.fris.jobs;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fris.compute.BackgroundGate;
import org.fris.compute.WorkerPool;
import org.springframework.stereotype.Component;

/**
 * The scheduler's task for a lane: run one chunk, save it, and queue again. A job so has one row in
 * the scheduler for each lane, however many steps it has.
 */
@Component
final class LaneTask {
  private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

  private final List<JobType> types;
  private final JobLedger ledger;
  private final RunningChunks running;
  private final WorkerPool pool;
  private final JobSettings settings;
  private final JobMetrics metrics;

  LaneTask(
      List<JobType> types,
      JobLedger ledger,
      RunningChunks running,
      WorkerPool pool,
      JobSettings settings,
      JobMetrics metrics) {
    this.types = types;
    this.ledger = ledger;
    this.running = running;
    this.pool = pool;
    this.settings = settings;
    this.metrics = metrics;
  }

  Task<Void> definition() {
    return Tasks.custom("lane", Void.class)
        .onFailure(this::retryOrFail)
        .onDeadExecution(this::retryOrFail)
        .execute((instance, context) -> execute(Lane.Id.parse(instance.getId())));
  }

  private CompletionHandler<Void> execute(Lane.Id id) {
    try {
      Optional<Instant> due = ledger.begin(id).flatMap(this::runChunk);
      return due.isPresent() ? queueAt(due.get()) : new CompletionHandler.OnCompleteRemove<>();
    } catch (UnworkableJobException e) {
      ledger.end(id.job(), JobStatus.FAILED, e.getMessage());
      return new CompletionHandler.OnCompleteRemove<>();
    } catch (JobsUnavailableException e) {
      return queueAt(Instant.now().plus(RETRY_DELAY));
    }
  }

  /** Returns when the lane is next due, if it has steps left. */
  private Optional<Instant> runChunk(JobLedger.Assignment assignment) {
    Job job = assignment.job();
    Lane lane = assignment.lane();
    Optional<JobType> type = typeOf(job);
    if (type.isEmpty() || running.isDraining()) {
      return Optional.of(Instant.now().plus(RETRY_DELAY));
    }
    Progress progress = compute(job, lane, type.get());
    // A chunk that got nowhere, for want of memory, must not come straight back.
    boolean stalled = progress.steps() == 0 && !running.isDraining();
    return ledger
        .save(lane, progress)
        .map(next -> stalled ? Instant.now().plus(RETRY_DELAY) : next.dueAt(Instant.now()));
  }

  private Progress compute(Job job, Lane lane, JobType type) {
    long start = System.nanoTime();
    try (RunningChunks.Entry entry = running.enter(job.id());
        BackgroundGate.Turn turn = pool.acquireInBackground()) {
      return type.run(
          new Chunk(
              lane,
              () -> ledger.request(job.id()),
              turn,
              entry::isAbandoned,
              settings.chunkTime()));
    } finally {
      metrics.chunkRan(job, Duration.ofNanos(System.nanoTime() - start));
    }
  }

  /** Empty for a job from a later release, which is left to that release's replicas. */
  private Optional<JobType> typeOf(Job job) {
    return types.stream()
        .filter(type -> type.name().equals(job.type()) && job.format() <= Job.FORMAT)
        .findFirst();
  }

  /** Queueing this way does not count as a failure. */
  private static CompletionHandler<Void> queueAt(Instant due) {
    return (completion, operations) -> operations.reschedule(completion, due);
  }

  private void retryOrFail(ExecutionComplete failure, ExecutionOperations<Void> operations) {
    boolean threw = failure.getCause().isPresent();
    metrics.chunkFailed(threw ? "error" : "lost");
    int attempts = failure.getExecution().consecutiveFailures + 1;
    if (attempts < settings.maxAttempts()) {
      // At the front of the queue, so that a job which is bound to fail does so early.
      operations.reschedule(failure, Instant.EPOCH);
      return;
    }
    String last =
        failure
            .getCause()
            .map(cause -> "ended with " + cause)
            .orElse("was lost with its replica, which may have run out of memory");
    ledger.end(
        Lane.Id.parse(failure.getExecution().getId()).job(),
        JobStatus.FAILED,
        "A chunk of this job failed " + attempts + " times in a row. The last attempt " + last);
    operations.remove();
  }
}
