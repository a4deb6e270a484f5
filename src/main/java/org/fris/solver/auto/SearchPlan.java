package org.fris.solver.auto;

import org.fris.model.Dimensions;
import org.fris.solver.Effort;

/**
 * How much an {@link Evolution} does. It follows from the effort and the problem alone, never from
 * a clock or the number of workers, so that answers repeat.
 *
 * @param qualifiers short, independent evolutions whose winners meet in the final one
 * @param generations those of the final evolution
 */
record SearchPlan(int qualifiers, int generations, Walks walks) {
  static final int QUALIFIER_GENERATIONS = 10;

  /** An evolution longer than this has settled in one basin, and restarts gain more. */
  private static final int FINAL_GENERATIONS = 50;

  /** The ruggedness of the paper's setting at 10 dB, for which the generations are stated. */
  private static final double USUAL_RUGGEDNESS = 0.17;

  /**
   * Phases and powers alone have so few local optima that this share of the walks finds the best.
   */
  private static final double SMOOTH_SHARE = 0.2;

  /**
   * The walks of one generation.
   *
   * @param count how many; idle workers can share them
   * @param sweeps how often a walk visits each element while it cools
   * @param shallowest the least number of an element's strongest candidates that a walk considers
   * @param deepest the largest such number
   * @param exploring whether a walk should leave its parent's basin, or only shake it
   */
  record Walks(int count, int sweeps, int shallowest, int deepest, boolean exploring) {
    /** What the descent after a walk costs, in sweeps. */
    private static final int DESCENT_SWEEPS = 3;

    /** In complex multiplications, of which a vector does eight at once. */
    private double work(Dimensions size) {
      double k = size.users();
      double m = size.antennas();
      double scan = Math.sqrt((double) shallowest * deepest) * k * (m + 1.5 * k + 12) / 8;
      double visit = 500 + k * (1.5 * k * m + k * k + 4 * m) + scan;
      return visit * size.elements() * (sweeps + DESCENT_SWEEPS) * count;
    }
  }

  /**
   * Spends more where local optima differ more, and caps the work on large problems.
   *
   * @param ruggedness the value's slope against ln P as a share of the value. A given loss of
   *     signal costs this share of the rate, so it is small at a high SNR, where weak candidates
   *     can win.
   */
  static SearchPlan of(Effort effort, SearchSpace space, double ruggedness) {
    Dimensions size = space.problem.dimensions();
    double share = space.isFluid() || space.states != null ? 1 : SMOOTH_SHARE;
    double relative = Math.min(2, Math.max(0.6, ruggedness / USUAL_RUGGEDNESS));
    int sweeps = space.elements > 25 ? 12 : 6;
    int depth = usualDepth(space);
    int deepest = Math.max(depth, (int) (space.fullDepth() / Math.max(1, relative * relative)));
    return switch (effort) {
      case FAST ->
          space.problem.start() == null
              ? capped(2, new Walks(4, 4, depth, depth, true), 6e7, size)
              : capped(2, new Walks(2, 3, depth, depth, false), 2e7, size);
      case BALANCED ->
          capped(
              120.0 / sweeps * share * relative * Math.sqrt(relative),
              new Walks(4, sweeps, depth, depth, true),
              6e8,
              size);
      case THOROUGH -> capped(400 * share, new Walks(8, sweeps, depth, deepest, true), 1.6e9, size);
    };
  }

  /** The best settings seldom use a candidate outside the strongest quarter. */
  static int usualDepth(SearchSpace space) {
    return Math.min(space.fullDepth(), Math.max(32, space.fullDepth() / 4));
  }

  private static SearchPlan capped(double generations, Walks walks, double work, Dimensions size) {
    int total = (int) Math.min(Math.ceil(generations), work / walks.work(size));
    int qualifiers = Math.max(0, total - FINAL_GENERATIONS) / QUALIFIER_GENERATIONS;
    return new SearchPlan(qualifiers, total - qualifiers * QUALIFIER_GENERATIONS, walks);
  }
}
