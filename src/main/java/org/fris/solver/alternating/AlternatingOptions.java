package org.fris.solver.alternating;

import static org.fris.solver.alternating.SwarmOptions.requireWithin;

/**
 * The settings of {@link AlternatingSolver}.
 *
 * @param swarm used where {@code positionSearch} is PSO
 * @param maxRounds the most rounds of positions, phases and precoder
 * @param tolerance a round that gains no more than this share of the rate is the last
 * @param randomisations the Gaussian draws that round each relaxed solution to phases
 */
public record AlternatingOptions(
    PositionSearch positionSearch,
    SwarmOptions swarm,
    int maxRounds,
    double tolerance,
    int randomisations,
    long seed) {
  public static final int MAX_ROUNDS = 1000;
  public static final int MAX_TOLERANCE = 1;
  public static final int MAX_RANDOMISATIONS = 10_000;

  public static final AlternatingOptions DEFAULTS =
      new AlternatingOptions(PositionSearch.GRID, SwarmOptions.DEFAULTS, 50, 1e-4, 100, 1);

  public AlternatingOptions {
    requireWithin("maxRounds", maxRounds, 1, MAX_ROUNDS);
    requireWithin("tolerance", tolerance, 0, MAX_TOLERANCE);
    requireWithin("randomisations", randomisations, 0, MAX_RANDOMISATIONS);
  }

  /** The defaults, with a position search and a seed. */
  public static AlternatingOptions of(PositionSearch positionSearch, long seed) {
    return new AlternatingOptions(
        positionSearch,
        DEFAULTS.swarm,
        DEFAULTS.maxRounds,
        DEFAULTS.tolerance,
        DEFAULTS.randomisations,
        seed);
  }
}
