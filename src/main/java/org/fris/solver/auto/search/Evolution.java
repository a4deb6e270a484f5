package org.fris.solver.auto.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fris.solver.Budget;
import org.fris.solver.Effort;
import org.fris.solver.SpareWorkers;
import org.fris.solver.auto.rating.Rating;
import org.fris.solver.auto.space.SearchResult;
import org.fris.solver.auto.space.SearchResult.Ending;
import org.fris.solver.auto.space.SearchSpace;
import org.fris.solver.auto.space.Setting;

/**
 * The outer search. A greedy descent gives a first answer. Then each generation reheats copies of
 * the best settings so far and cools them again. Each child has its own random stream and a
 * generation ends for all at once, so the result does not depend on which thread ran which child.
 *
 * <p>An effort first does all that the efforts below it do, step for step, and goes on from there.
 * So more effort never gives less.
 */
public final class Evolution {
  /** The share of the generations in which each child favours one user. */
  private static final double OPENING = 0.35;

  private final SearchSpace space;
  private final Effort effort;
  private final SplittableRandom random;
  private final Budget budget;
  private final CandidateTables tables;
  private final int[] weightedUsers;
  private final List<Double> values = new ArrayList<>();

  /** The children of the present effort that have favoured a user. */
  private int favoured;

  public Evolution(SearchSpace space, Effort effort, long seed, Budget budget) {
    this.space = space;
    this.effort = effort;
    this.budget = budget;
    random = new SplittableRandom(seed);
    tables = new CandidateTables(space, SearchPlan.reach(effort, space));
    List<Double> weights = space.problem().weights();
    weightedUsers = IntStream.range(0, weights.size()).filter(k -> weights.get(k) > 0).toArray();
  }

  /** Improves on a setting, which it takes over. */
  public SearchResult run(Setting given, Rating rating) {
    Walker walker = new Walker(space, tables, rating, random.split(), budget);
    Setting first = firstOptimum(given, walker, rating);
    values.add(first.value());
    if (budget.isSpent()) {
      return new SearchResult(first, values, Ending.CUT_SHORT);
    }
    int inUse = Math.max(1, first.reflectorsInUse());
    double ruggedness = ruggedness(first, rating);
    Elite elite = new Elite(first);
    for (SearchPlan plan : SearchPlan.upTo(effort, space, inUse, ruggedness)) {
      evolve(first, rating, elite, plan);
      aimAtLoneUsers(elite, rating, plan);
      finish(elite, walker, plan);
    }
    return new SearchResult(
        elite.best(), values, budget.isSpent() ? Ending.CUT_SHORT : Ending.COMPLETE);
  }

  private Setting firstOptimum(Setting given, Walker walker, Rating rating) {
    Setting unaimed = given.copy();
    walker.descend(given, SearchPlan.usualDepth(space), Precision.ROUGH);
    Elite rivals = new Elite(given);
    if (ServedUsers.areInDoubt(space)) {
      ServedUsers.thinOut(unaimed, space, walker, rating, budget).forEach(rivals::admit);
    }
    return rivals.best();
  }

  /** The value's slope against ln P, as a share of the value. */
  private static double ruggedness(Setting setting, Rating rating) {
    Setting probe = setting.copy();
    rating.load(probe);
    return probe.value() > 0 ? rating.sensitivity() / probe.value() : 0;
  }

  private void evolve(Setting first, Rating rating, Elite finalists, SearchPlan plan) {
    if (plan.generations() == 0 || budget.isSpent()) {
      return;
    }
    favoured = 0;
    Breeder[] breeders = new Breeder[plan.walks().count()];
    Arrays.setAll(
        breeders,
        i -> new Breeder(space, tables, rating.fork(), plan.walks(), random.split(), budget));
    boolean favours = space.problem().objective().isPlainSumRate() && weightedUsers.length > 1;
    double opening = plan.walks().exploring() && favours ? OPENING : 0;
    SpareWorkers workers = plan.shared() ? budget.spareWorkers() : SpareWorkers.NONE;
    for (int i = 0; i < plan.qualifiers(); i++) {
      Elite elite = new Elite(first);
      breed(elite, breeders, workers, SearchPlan.QUALIFIER_GENERATIONS, opening);
      finalists.admit(elite.best());
    }
    breed(finalists, breeders, workers, plan.generations(), opening);
  }

  /** Where a board does best for one user alone, the question is which, and with what beam. */
  private void aimAtLoneUsers(Elite elite, Rating rating, SearchPlan plan) {
    Setting best = elite.best();
    int climbs = LoneUserBeams.suits(space) ? plan.climbs(space.problem()) : 0;
    if (climbs == 0 || !best.powers().goToOneUser() || budget.isSpent()) {
      return;
    }
    Setting[] aimed = new Setting[weightedUsers.length];
    List<SplittableRandom> streams = Stream.generate(random::split).limit(aimed.length).toList();
    budget
        .spareWorkers()
        .forEach(
            aimed.length,
            i ->
                aimed[i] =
                    new LoneUserBeams(space, best, weightedUsers[i])
                        .best(climbs, streams.get(i), budget));
    Arrays.stream(aimed).forEach(rating::load);
    admit(elite, aimed);
  }

  /** A closer descent from the best, over more candidates and with every user given a chance. */
  private void finish(Elite elite, Walker walker, SearchPlan plan) {
    if (budget.isSpent()) {
      return;
    }
    Setting last = elite.best().copy();
    if (Breeder.choosesUsers(space.problem())) {
      last.powers().wake(space.problem());
    }
    walker.descend(
        last,
        SearchPlan.reach(plan.effort(), space),
        plan.effort() == Effort.FAST ? Precision.FAIR : Precision.FINE);
    admit(elite, last);
  }

  private void breed(
      Elite elite, Breeder[] breeders, SpareWorkers workers, int generations, double opening) {
    for (int generation = 0; generation < generations && !budget.isSpent(); generation++) {
      Setting[] family = new Setting[breeders.length];
      int[] favourites = new int[breeders.length];
      // Each user is first favoured in the best setting, without any other change.
      int plain = generation < opening * generations ? weightedUsers.length - favoured : 0;
      for (int i = 0; i < family.length; i++) {
        family[i] =
            i < plain ? elite.best() : elite.draw((double) generation / generations, random);
        favourites[i] =
            generation < opening * generations
                ? weightedUsers[favoured++ % weightedUsers.length]
                : Breeder.NOBODY;
      }
      workers.forEach(
          family.length, i -> family[i] = breeders[i].child(family[i], favourites[i], i < plain));
      admit(elite, family);
    }
  }

  private void admit(Elite elite, Setting... newcomers) {
    elite.admit(newcomers);
    values.add(Math.max(values.get(values.size() - 1), elite.best().value()));
  }
}
