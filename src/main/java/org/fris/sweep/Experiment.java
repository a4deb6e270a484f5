package org.fris.sweep;

import java.util.Optional;

/** What a sweep does in each trial. An empty result means that it was interrupted. */
@FunctionalInterface
public interface Experiment {
  /** Synthesises the channels of a point, which also serve the points with the same geometry. */
  Optional<Draw> draw(int point, long seed);

  /** One realisation of the channels. */
  @FunctionalInterface
  interface Draw {
    /** The tally of this one trial at a point. */
    Optional<Tally> solve(int point);
  }
}
