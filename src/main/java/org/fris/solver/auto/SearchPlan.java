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

  /** The ruggedness of the paper's setting at 10 dB, for which the sweeps are stated. */
  private static final double USUAL_RUGGEDNESS = 0.17;

  /**
   * Phases and powers alone have so few local optima that this share of the walks finds the best.
   */
  private static final double SMOOTH_SHARE = 0.2;

  /** What the descent after a walk costs, in sweeps. */
  private static final int DESCENT_SWEEPS = 3;

  /** The walks of a generation where work is short. */
  private static final int FEWEST_WALKS = 2;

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
    /** One sweep in complex multiplications, of which a vector does eight at once. */
    private double workOfSweep(Dimensions size) {
      double k = size.users();
      double m = size.antennas();
      double scan = Math.sqrt((double) shallowest * deepest) * k * (m + 1.5 * k + 12) / 8;
      return size.elements() * (500 + k * (1.5 * k * m + k * k + 4 * m) + scan);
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
    boolean smooth = !space.isFluid() && space.states == null;
    double share = smooth ? SMOOTH_SHARE : 1;
    double relative = Math.min(2, Math.max(0.6, ruggedness / USUAL_RUGGEDNESS));
    // Few elements want many short walks, and many elements a few long ones.
    int sweeps =
        smooth ? 6 : (int) Math.min(120, Math.max(6, 6 * Math.pow(space.elements / 16.0, 2)));
    int depth = usualDepth(space);
    int deepest = Math.max(depth, (int) (space.fullDepth() / Math.max(1, relative * relative)));
    return switch (effort) {
      case FAST ->
          space.problem.start() == null
              ? fit(new Walks(4, sweeps, depth, depth, true), 72, 6e7, size)
              : fit(new Walks(2, 3, depth, depth, false), 24, 2e7, size);
      case BALANCED ->
          fit(
              new Walks(4, sweeps, depth, depth, true),
              720 * share * Math.pow(relative, 1.5),
              8e8,
              size);
      case THOROUGH ->
          fit(
              new Walks(8, sweeps, depth, sweeps > 30 ? depth : deepest, true),
              30_000 * share,
              2e9,
              size);
    };
  }

  /** The best settings seldom use a candidate outside the strongest quarter. */
  static int usualDepth(SearchSpace space) {
    return Math.min(space.fullDepth(), Math.max(32, space.fullDepth() / 4));
  }

  /** Spends a number of sweeps, or what the work allows, on at least two generations if it can. */
  private static SearchPlan fit(Walks wanted, double sweepsInAll, double work, Dimensions size) {
    double total = Math.min(sweepsInAll, work / wanted.workOfSweep(size));
    int sweeps =
        (int) Math.min(wanted.sweeps, Math.max(3, total / (2 * FEWEST_WALKS) - DESCENT_SWEEPS));
    int walks = (int) (total / (sweeps + DESCENT_SWEEPS));
    int count = walks >= 2 * wanted.count ? wanted.count : FEWEST_WALKS;
    int generations = walks / count;
    int qualifiers = Math.max(0, generations - FINAL_GENERATIONS) / QUALIFIER_GENERATIONS;
    return new SearchPlan(
        qualifiers,
        generations - qualifiers * QUALIFIER_GENERATIONS,
        new Walks(count, sweeps, wanted.shallowest, wanted.deepest, wanted.exploring));
  }
}
