package org.fris.api.plan;

import org.fris.model.Dimensions;

/** Estimates from above the heap that one solve holds at its peak. */
final class Footprint {
  private static final long COMPLEX = 2L * Double.BYTES;

  /** The search's own state, synthesis tiles and the answer. */
  private static final long BASE = 8L << 20;

  /** A candidate's place, and its entries in the search's tables and the strength map. */
  private static final long PER_CANDIDATE = 160;

  private Footprint() {}

  static long of(Source source, SolverChoice.Algorithm algorithm) {
    Dimensions size = source.dimensions();
    long elements = size.elements();
    long rows = elements * size.candidates();
    long columns = (long) size.antennas() + size.users();
    // A scaled copy, and half as much in single precision.
    double copies = 1.5;
    if (source instanceof Source.Waves made) {
      // The samples themselves, and the grids extended by points between the candidates.
      copies += made.continuous() ? 3.5 : 1;
    }
    long channels = (long) (copies * (double) (rows * columns * COMPLEX));
    long waves = source instanceof Source.Waves made ? 3 * made.waves() * columns * COMPLEX : 0;
    long search = 16 * (elements + columns) * columns * COMPLEX;
    long relaxation = algorithm == SolverChoice.Algorithm.ALTERNATING ? relaxation(size) : 0;
    return BASE + rows * PER_CANDIDATE + channels + waves + search + relaxation;
  }

  /** The semidefinite phase step: K² cascaded channels, low-rank factors and random draws. */
  private static long relaxation(Dimensions size) {
    long pairs = (long) size.users() * size.users();
    long rank = (long) Math.sqrt(size.elements()) + 2;
    return COMPLEX * ((size.elements() + 1) * (3 * pairs + 30 * rank + 400) + 300 * pairs);
  }
}
