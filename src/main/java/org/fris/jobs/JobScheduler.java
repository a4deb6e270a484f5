package org.fris.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.RecurringTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.fris.compute.WorkerPool;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/**
 * db-scheduler, set up to hand lanes to this replica's workers and to remove expired jobs. A spare
 * instance with one thread is paused except while young jobs must overtake slow steps, so that
 * otherwise no replica holds a lane that it has no worker for.
 */
@Component
final class JobScheduler {
  private static final Duration POLLING_INTERVAL = Duration.ofMillis(500);
  private static final Duration EXPIRY_INTERVAL = Duration.ofMinutes(10);
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(5);
  private static final int MISSED_HEARTBEATS = 5;

  private final Task<Void> laneTask;
  private final Scheduler scheduler;
  private final Scheduler spare;

  JobScheduler(
      DataSource dataSource,
      JobDatabase database,
      JobTable jobs,
      LaneTask lanes,
      WorkerPool pool,
      JobSettings settings) {
    laneTask = lanes.definition();
    RecurringTask<Void> expiry =
        Tasks.recurring("expiry", FixedDelay.of(EXPIRY_INTERVAL))
            .execute((instance, context) -> database.transaction(jobs::deleteExpired));
    scheduler =
        builder(dataSource, List.of(laneTask), settings)
            .startTasks(List.of(expiry))
            .threads(pool.workers())
            .build();
    spare =
        builder(dataSource, List.of(lanes.overtakingDefinition(), expiry), settings)
            .threads(1)
            .build();
  }

  /** Joins the caller's transaction. Call {@link #wake} after the commit. */
  void enqueue(List<Lane> lanes) {
    Instant now = Instant.now();
    scheduler.scheduleBatch(
        lanes.stream()
            .<SchedulableInstance<?>>map(
                lane -> SchedulableInstance.of(laneTask.instance(lane.id().key()), lane.dueAt(now)))
            .toList());
  }

  void wake() {
    scheduler.triggerCheckForDueExecutions();
  }

  /** Starts, or goes on, taking chunks. */
  void run() {
    run(scheduler);
  }

  /** Whether to take one chunk more than there are workers. */
  void allowOvertaking(boolean allowed) {
    if (allowed) {
      run(spare);
    } else {
      spare.pause();
    }
  }

  void pause() {
    scheduler.pause();
    spare.pause();
  }

  void stop() {
    scheduler.stop();
    spare.stop();
  }

  private static void run(Scheduler which) {
    which.resume();
    if (!which.getSchedulerState().isStarted()) {
      which.start();
    }
  }

  /** No task carries data, so the scheduler never serialises anything. */
  private static SchedulerBuilder builder(
      DataSource dataSource, List<Task<?>> tasks, JobSettings settings) {
    return Scheduler.create(new TransactionAwareDataSourceProxy(dataSource), tasks)
        // Standard SQL suits both databases, and detecting one would need it to be up.
        .jdbcCustomization(new DefaultJdbcCustomization(false))
        .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
        .pollingInterval(POLLING_INTERVAL)
        .enableImmediateExecution()
        .heartbeatInterval(settings.heartbeat())
        .missedHeartbeatsLimit(MISSED_HEARTBEATS)
        .shutdownMaxWait(SHUTDOWN_WAIT);
  }
}
