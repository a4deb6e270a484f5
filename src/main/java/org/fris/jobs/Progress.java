package org.fris.jobs;

import java.util.Map;
import org.fris.sweep.Tally;
import org.jspecify.annotations.Nullable;

/**
 * What a chunk achieved.
 *
 * @param nextStep where its lane goes on
 * @param steps how many it finished
 * @param tallies by point, to be added to the job's
 * @param answer the job's whole result; with no step finished, the best so far
 */
public record Progress(
    long nextStep, long steps, Map<Integer, Tally> tallies, @Nullable Payload answer) {

  public static Progress none(Chunk chunk) {
    return new Progress(chunk.firstStep(), 0, Map.of(), null);
  }
}
