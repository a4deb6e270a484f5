package org.fris.jobs;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.UUID;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.fris.sweep.Tally;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * The jobs of all replicas. Every method throws {@link JobsUnavailableException} while the database
 * is down.
 */
@Service
public final class Jobs {
  private final JobDatabase database;
  private final JobTable table;
  private final WorkTables work;
  private final ResultTables results;
  private final JobLedger ledger;
  private final JobScheduler scheduler;
  private final JobSettings settings;
  private final JobMetrics metrics;

  Jobs(
      JobDatabase database,
      JobTable table,
      WorkTables work,
      ResultTables results,
      JobLedger ledger,
      JobScheduler scheduler,
      JobSettings settings,
      JobMetrics metrics) {
    this.database = database;
    this.table = table;
    this.work = work;
    this.results = results;
    this.ledger = ledger;
    this.scheduler = scheduler;
    this.settings = settings;
    this.metrics = metrics;
  }

  /** Some of the jobs that match, and how many do. */
  public record Page(List<Job> jobs, long total) {}

  /** A job and what it has found, which is at least what its progress says. */
  public record Findings(
      Job job, String outline, SortedMap<Integer, Tally> tallies, @Nullable Payload answer) {}

  /** Worth asking before a body is read. */
  public void requireAvailable() {
    database.requireUp();
  }

  /**
   * Stores and queues a job, or finds the one that has its idempotency key. On return the job
   * survives a crash.
   *
   * @throws KeyReusedException where the key came with another request before
   * @throws TooManyJobsException where the queue is full
   */
  public Job submit(NewJob request) {
    String fingerprint = request.request().fingerprint();
    UUID id = UUID.randomUUID();
    Job job =
        database.transaction(
            () -> {
              table.lockAdmission();
              return earlier(request, fingerprint).orElseGet(() -> admit(id, request, fingerprint));
            });
    database.flush();
    if (job.id().equals(id)) {
      metrics.accepted(job);
      scheduler.wake();
    }
    return job;
  }

  public Optional<Job> find(UUID id) {
    return database.transaction(() -> table.find(id));
  }

  public Page newestFirst(Collection<JobStatus> statuses, long offset, int limit) {
    return database.transaction(
        () -> new Page(table.newestFirst(statuses, offset, limit), table.count(statuses)));
  }

  /** Calls {@code reserve} for the heap that an answer takes, before it is taken. */
  public Optional<Findings> findings(UUID id, LongConsumer reserve) {
    return database.transaction(() -> table.find(id).flatMap(job -> findingsOf(job, reserve)));
  }

  /** Stops a job and keeps what it has done. A job that has ended stays as it is. */
  public Optional<Job> cancel(UUID id) {
    ledger.end(id, JobStatus.CANCELLED, null);
    return find(id);
  }

  /** Stops and removes a job. False where there is none. */
  public boolean delete(UUID id) {
    Optional<Job> job = cancel(id);
    if (job.isPresent()) {
      database.transaction(() -> table.delete(id));
      database.flush();
    }
    return job.isPresent();
  }

  private Optional<Job> earlier(NewJob request, String fingerprint) {
    String key = request.idempotencyKey();
    if (key == null) {
      return Optional.empty();
    }
    table.deleteExpired();
    Optional<Job> earlier = table.findByKey(key);
    if (earlier.isPresent() && !table.hasFingerprint(earlier.get().id(), fingerprint)) {
      throw new KeyReusedException(earlier.get().id());
    }
    return earlier;
  }

  private Job admit(UUID id, NewJob request, String fingerprint) {
    if (table.count(List.of(JobStatus.QUEUED, JobStatus.RUNNING)) >= settings.maxActive()) {
      metrics.refused();
      throw new TooManyJobsException(settings.maxActive());
    }
    List<Long> firstSteps = request.firstSteps();
    List<Lane> lanes =
        IntStream.range(0, firstSteps.size())
            .mapToObj(
                n ->
                    new Lane(
                        new Lane.Id(id, n), firstSteps.size(), firstSteps.get(n), 0, Duration.ZERO))
            .toList();
    table.insert(id, request, fingerprint);
    work.insert(id, request.request(), lanes);
    scheduler.enqueue(lanes);
    return table.find(id).orElseThrow();
  }

  private Optional<Findings> findingsOf(Job job, LongConsumer reserve) {
    SortedMap<Integer, Tally> tallies = results.tallies(job.id());
    Payload answer = results.answer(job.id(), reserve).orElse(null);
    // Read last: a job that was deleted meanwhile must not pass for one that found nothing.
    return table.outline(job.id()).map(outline -> new Findings(job, outline, tallies, answer));
  }
}
