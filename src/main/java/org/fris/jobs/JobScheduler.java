package org.fris.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.Task;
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

/** db-scheduler, set up to hand lanes to this replica's workers and to remove expired jobs. */
@Component
final class JobScheduler {
  private static final Duration POLLING_INTERVAL = Duration.ofMillis(500);
  private static final Duration EXPIRY_INTERVAL = Duration.ofMinutes(10);
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(5);
  private static final int MISSED_HEARTBEATS = 5;

  private final Task<Void> laneTask;
  private final Scheduler scheduler;

  JobScheduler(
      DataSource dataSource,
      JobDatabase database,
      JobTable jobs,
      LaneTask lanes,
      WorkerPool pool,
      JobSettings settings) {
    laneTask = lanes.definition();
    // No task carries data, so the scheduler never serialises anything.
    scheduler =
        Scheduler.create(new TransactionAwareDataSourceProxy(dataSource), laneTask)
            .startTasks(
                List.of(
                    Tasks.recurring("expiry", FixedDelay.of(EXPIRY_INTERVAL))
                        .execute((instance, context) -> database.transaction(jobs::deleteExpired))))
            // Standard SQL suits both databases, and detecting one would need it to be up.
            .jdbcCustomization(new DefaultJdbcCustomization(false))
            .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
            .threads(pool.workers())
            .pollingInterval(POLLING_INTERVAL)
            .enableImmediateExecution()
            .heartbeatInterval(settings.heartbeat())
            .missedHeartbeatsLimit(MISSED_HEARTBEATS)
            .shutdownMaxWait(SHUTDOWN_WAIT)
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
    scheduler.resume();
    if (!scheduler.getSchedulerState().isStarted()) {
      scheduler.start();
    }
  }

  void pause() {
    scheduler.pause();
  }

  void stop() {
    scheduler.stop();
  }
}
