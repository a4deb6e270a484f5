package org.fris.api;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.fris.compute.WorkerPool;

/** Takes every worker and every place in the queue, until it is closed. */
public final class Crowd implements AutoCloseable {
  private final Semaphore leave = new Semaphore(0);
  private final List<Thread> members = new ArrayList<>();

  public Crowd(WorkerPool pool) {
    while (!pool.isFull()) {
      Thread member =
          new Thread(
              () -> {
                WorkerPool.Lease lease = pool.acquire();
                leave.acquireUninterruptibly();
                lease.close();
              });
      members.add(member);
      member.start();
      await()
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(1))
          .until(() -> member.getState() == Thread.State.WAITING);
    }
  }

  @Override
  public void close() throws InterruptedException {
    leave.release(members.size());
    for (Thread member : members) {
      member.join();
    }
  }
}
