package org.fris.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fris.solver.Budget;
import org.fris.solver.Effort;

/**
 * The outer search. A greedy descent gives a first answer. Then each generation reheats copies of
 * the best settings so far and cools them again. Each child has its own random stream and a
 * generation ends for all at once, so the result does not depend on which thread ran which child.
 */
final class Evolution {
  /** The share of the generations in which each child favours one user. */
  private static final double OPENING = 0.15;

  private final SearchSpace space;
  private final Effort effort;
  private final SplittableRandom random;
  private final Budget budget;
  private final int[] countedUsers;
  private final List<Double> values = new ArrayList<>();
  private int favoured;

  Evolution(SearchSpace space, Effort effort, long seed, Budget budget) {
    this.space = space;
    this.effort = effort;
    this.budget = budget;
    random = new SplittableRandom(seed);
    countedUsers =
        IntStream.range(0, space.users).filter(k -> space.problem.weights().get(k) > 0).toArray();
  }

  /** Improves on a setting, which it takes over. */
  Finding run(Setting first) {
    Chain chain = new Chain(space, random.split(), budget);
    chain.descend(first, SearchPlan.usualDepth(space), Precision.ROUGH);
    values.add(first.value);
    Pool pool = evolve(first, SearchPlan.of(effort, space, chain.ruggedness(first)));
    Setting last = pool.best().copy();
    last.wakeUsers(space.problem);
    chain.descend(last, space.fullDepth(), effort == Effort.FAST ? Precision.FAIR : Precision.FINE);
    admit(pool, last);
    return new Finding(pool.best(), values, false);
  }

  private Pool evolve(Setting first, SearchPlan plan) {
    Breeder[] breeders = new Breeder[plan.walks().count()];
    Arrays.setAll(breeders, i -> new Breeder(space, plan.walks(), random.split(), budget));
    double opening = plan.walks().exploring() && countedUsers.length > 1 ? OPENING : 0;
    Pool finalists = new Pool(first);
    for (int i = 0; i < plan.qualifiers(); i++) {
      Pool pool = new Pool(first);
      breed(pool, breeders, SearchPlan.QUALIFIER_GENERATIONS, opening);
      finalists.admit(pool.best());
    }
    breed(finalists, breeders, plan.generations(), opening);
    return finalists;
  }

  private void breed(Pool pool, Breeder[] breeders, int generations, double opening) {
    for (int generation = 0; generation < generations && !budget.isSpent(); generation++) {
      Setting[] family = new Setting[breeders.length];
      int[] favourites = new int[breeders.length];
      for (int i = 0; i < family.length; i++) {
        family[i] = pool.draw((double) generation / generations, random);
        favourites[i] =
            generation < opening * generations
                ? countedUsers[favoured++ % countedUsers.length]
                : Breeder.NOBODY;
      }
      budget
          .spareWorkers()
          .forEach(family.length, i -> family[i] = breeders[i].child(family[i], favourites[i]));
      admit(pool, family);
    }
  }

  private void admit(Pool pool, Setting... newcomers) {
    pool.admit(newcomers);
    values.add(Math.max(values.get(values.size() - 1), pool.best().value));
  }
}
