package org.fris.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/**
 * One of a job's independent sequences of steps, as it stood when it was read.
 *
 * @param lanes how many the job has
 */
record Lane(Id id, int lanes, long nextStep, long chunksDone) {
  /** A job's first chunks come in this many stages, each twice as long as the one before. */
  private static final int STAGES = 4;

  private static final int CHUNKS_PER_STAGE = 32;

  /** Names a lane, also in the scheduler's table. */
  record Id(UUID job, int number) {
    static Id parse(String key) {
      int slash = key.indexOf('/');
      return new Id(
          UUID.fromString(key.substring(0, slash)), Integer.parseInt(key.substring(slash + 1)));
    }

    String key() {
      return job + "/" + number;
    }
  }

  /**
   * The scheduler takes what has been due longest. A job's first chunks are dated far back, in
   * their own order, so a short job never waits for a long one's whole round; later chunks join the
   * end of the queue.
   */
  Instant dueAt(Instant now) {
    return rank() < STAGES * CHUNKS_PER_STAGE ? Instant.EPOCH.plusSeconds(rank()) : now;
  }

  /**
   * How long the next chunk may compute. A job's first chunks are brief: its first results come
   * early, and a short job that takes turns with them loses little.
   */
  Duration allowance(Duration chunkTime) {
    long halvings = Math.max(0, STAGES - 1 - rank() / CHUNKS_PER_STAGE);
    return chunkTime.dividedBy(1L << halvings);
  }

  Lane after(Progress progress) {
    return new Lane(id, lanes, progress.nextStep(), chunksDone + 1);
  }

  /** The place of the next chunk among all of its job's, were the lanes to take turns. */
  private long rank() {
    return chunksDone * lanes + id.number();
  }
}
