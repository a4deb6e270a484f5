package org.fris.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.fris.solver.Budget;

/**
 * The outer search. Each generation reheats copies of the best settings so far, some with other
 * users served, and cools them again. Every child has its own random stream and the generation's
 * end is a barrier, so the result does not depend on which thread ran which child.
 */
final class Evolution {
  private static final int PARENTS = 2;
  private static final double ROUGH = 1e-4;
  private static final int ROUGH_ROUNDS = 3;
  private static final double FINE = 1e-8;
  private static final int FINE_ROUNDS = 30;

  private final SearchSpace space;
  private final SearchPlan plan;
  private final Budget budget;
  private final Breeder[] breeders;

  Evolution(SearchSpace space, SearchPlan plan, long seed, Budget budget) {
    this.space = space;
    this.plan = plan;
    this.budget = budget;
    SplittableRandom random = new SplittableRandom(seed);
    breeders = new Breeder[plan.children()];
    Arrays.setAll(breeders, i -> new Breeder(random.split()));
  }

  /** Improves on a setting, which it takes over. */
  Finding run(Setting first) {
    Chain chain = breeders[0].chain;
    List<Double> values = new ArrayList<>();
    List<Setting> parents = List.of(first);
    chain.descend(first, depth(plan.depth()), ROUGH, ROUGH_ROUNDS);
    values.add(first.value);
    for (int generation = 0; generation < plan.generations() && !budget.isSpent(); generation++) {
      parents = nextGeneration(parents);
      values.add(parents.get(0).value);
    }
    Setting best = parents.get(0);
    Setting last = best.copy();
    last.wakeUsers(space.problem);
    chain.descend(last, depth(space.channels.candidates()), FINE, FINE_ROUNDS);
    best = last.value > best.value ? last : best;
    values.add(best.value);
    return new Finding(best, values, false);
  }

  private List<Setting> nextGeneration(List<Setting> parents) {
    Setting[] children = new Setting[breeders.length];
    budget
        .spareWorkers()
        .forEach(
            children.length, i -> children[i] = breeders[i].child(parents.get(i % parents.size())));
    List<Setting> all = new ArrayList<>(parents);
    all.addAll(Arrays.asList(children));
    all.sort(Comparator.comparingDouble(setting -> -setting.value));
    List<Setting> kept = new ArrayList<>();
    for (Setting setting : all) {
      if (kept.size() < PARENTS
          && (kept.isEmpty()
              || setting.value < kept.get(kept.size() - 1).value * (1 - 5 * ROUGH))) {
        kept.add(setting);
      }
    }
    return kept;
  }

  private int depth(int wanted) {
    return space.isFluid() ? wanted : 0;
  }

  /** Makes one child of each generation. */
  private final class Breeder {
    private final SplittableRandom random;
    private final Chain chain;
    private final Mutations mutations;

    Breeder(SplittableRandom random) {
      this.random = random;
      chain = new Chain(space, random, budget);
      mutations = new Mutations(space, random);
    }

    Setting child(Setting parent) {
      Setting child = parent.copy();
      if (random.nextBoolean()) {
        mutations.changeUsers(child);
      }
      int depth = depth(plan.depth());
      if (depth > 0 && space.movesAllowed < space.elements) {
        mutations.recallOne(child);
      }
      if (depth == 0) {
        mutations.scrambleReflections(child, random.nextDouble(0.3, 1));
      }
      if (depth > 0 || space.states != null) {
        chain.anneal(child, plan.sweeps(), 0.15 * Math.pow(4, random.nextDouble()), 0.15, depth);
      }
      chain.descend(child, depth, ROUGH, ROUGH_ROUNDS);
      return child;
    }
  }
}
