package org.fris.solver.alternating;

/**
 * The particle swarm that searches one subarea.
 *
 * @param iterations how often each particle moves in one search
 * @param inertia ω, the share of its velocity that a particle keeps
 * @param cognitive c₁, the pull towards the particle's own best place
 * @param social c₂, the pull towards the swarm's best place
 * @param penalty τ, the bit/s/Hz that a place loses for each neighbour that is too close
 */
public record SwarmOptions(
    int particles,
    int iterations,
    double inertia,
    double cognitive,
    double social,
    double penalty) {
  public static final int MAX_PARTICLES = 1000;
  public static final int MAX_ITERATIONS = 1000;
  public static final int MAX_INERTIA = 1;
  public static final int MAX_LEARNING_FACTOR = 4;
  public static final int MAX_PENALTY = 1_000_000;

  /** The paper states no values. These are Clerc and Kennedy's constriction coefficients. */
  public static final SwarmOptions DEFAULTS =
      new SwarmOptions(30, 30, 0.7298, 1.4962, 1.4962, 1000);

  public SwarmOptions {
    requireWithin("particles", particles, 1, MAX_PARTICLES);
    requireWithin("iterations", iterations, 1, MAX_ITERATIONS);
    requireWithin("inertia", inertia, 0, MAX_INERTIA);
    requireWithin("cognitive", cognitive, 0, MAX_LEARNING_FACTOR);
    requireWithin("social", social, 0, MAX_LEARNING_FACTOR);
    requireWithin("penalty", penalty, 0, MAX_PENALTY);
  }

  static void requireWithin(String name, double value, int least, int most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          name + " is " + value + "; it must be from " + least + " to " + most);
    }
  }
}
