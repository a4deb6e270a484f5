package org.fris.solver.auto;

import java.util.SplittableRandom;
import org.fris.solver.Budget;

/** Makes one child of each generation, from a random stream of its own. */
final class Breeder {
  static final int NOBODY = -1;

  /** The range of first temperatures, and the last, as {@link Chain#anneal} counts them. */
  private static final double LEAST_HEAT = 0.18;

  private static final double MOST_HEAT = 0.55;
  private static final double LAST_HEAT = 0.14;

  private final SearchSpace space;
  private final SearchPlan.Walks walks;
  private final SplittableRandom random;
  private final Chain chain;
  private final Mutations mutations;

  Breeder(SearchSpace space, SearchPlan.Walks walks, SplittableRandom random, Budget budget) {
    this.space = space;
    this.walks = walks;
    this.random = random;
    chain = new Chain(space, random, budget);
    mutations = new Mutations(space, random);
  }

  /**
   * A reheated copy of a parent, cooled into a local optimum.
   *
   * @param favourite a user to aim the surface at first, or {@link #NOBODY}. With a line of sight,
   *     good settings give one user most of the gain, and no walk passes from one to another.
   */
  Setting child(Setting parent, int favourite) {
    Setting child = parent.copy();
    // Where elements move, most of a walk's worth lies in finding places for the same users.
    if (random.nextDouble() < (space.isFluid() && favourite == NOBODY ? 0.2 : 0.5)) {
      mutations.changeUsers(child);
    }
    if (!space.isFluid()) {
      mutations.scrambleReflections(child, walks.exploring() ? random.nextDouble(0.3, 1) : 0.1);
    } else if (space.movesAllowed < space.elements) {
      mutations.recallOne(child);
    }
    if (favourite != NOBODY) {
      chain.aimAt(child, favourite);
    }
    int depth = space.isFluid() ? (int) between(walks.shallowest(), walks.deepest()) : 0;
    if (space.isFluid() || space.states != null) {
      double heat = walks.exploring() ? between(LEAST_HEAT, MOST_HEAT) : LEAST_HEAT;
      chain.anneal(child, walks.sweeps(), heat, LAST_HEAT, depth);
    }
    chain.descend(child, depth, Precision.ROUGH);
    return child;
  }

  /** Uniform on a logarithmic scale. */
  private double between(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
