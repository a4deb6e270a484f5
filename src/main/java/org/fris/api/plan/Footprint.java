package org.fris.api.plan;

import org.fris.model.Dimensions;

/** Estimates from above the heap that one solve holds at its peak. */
final class Footprint {
  private static final long COMPLEX = 2L * Double.BYTES;

  /** The search's own state, synthesis tiles and the answer. */
  private static final long BASE = 8L << 20;

  /** A candidate's place, and its entries in the search's tables and the strength map. */
  private static final long PER_CANDIDATE = 160;

  /** The N×N matrices that the semidefinite phase step holds at once. */
  private static final long RELAXATION_MATRICES = 8;

  private Footprint() {}

  static long of(Source source, SolverChoice.Algorithm algorithm) {
    Dimensions size = source.dimensions();
    long elements = size.elements();
    long rows = elements * size.candidates();
    long columns = (long) size.antennas() + size.users();
    // A scaled copy and one in single precision; for waves also the samples themselves.
    long channels = rows * columns * COMPLEX * (source instanceof Source.Waves ? 5 : 3) / 2;
    long waves = source instanceof Source.Waves made ? 3 * made.waves() * columns * COMPLEX : 0;
    long search = 16 * (elements + columns) * columns * COMPLEX;
    long relaxation =
        algorithm == SolverChoice.Algorithm.ALTERNATING
            ? RELAXATION_MATRICES * elements * elements * COMPLEX
            : 0;
    return BASE + rows * PER_CANDIDATE + channels + waves + search + relaxation;
  }
}
