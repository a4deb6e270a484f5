package org.fris.solver.auto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fris.solver.Budget;

/** One thread's walk through the settings, with the work arrays that it needs. */
final class Chain {
  /** No user's power falls below this share of an equal split while the surface still changes. */
  private static final double POWER_FLOOR = 0.1;

  private static final int POWER_STEPS = 3;

  private final SearchSpace space;
  private final SplittableRandom random;
  private final Budget budget;
  private final Uplink uplink;
  private final ElementMover mover;
  private final Polisher polisher;
  private final int[] order;

  Chain(SearchSpace space, SplittableRandom random, Budget budget) {
    this.space = space;
    this.random = random;
    this.budget = budget;
    uplink = new Uplink(space.problem);
    mover = new ElementMover(space, uplink, random);
    polisher = new Polisher(space.problem, space.states == null, uplink);
    order = IntStream.range(0, space.elements).toArray();
  }

  /**
   * Cools a setting geometrically and leaves in it the best that the walk passed.
   *
   * @param hot the first sweep's temperature, in units of the value's sensitivity for each element
   */
  void anneal(Setting setting, int sweeps, double hot, double cold, int depth) {
    mover.load(setting);
    Setting best = setting.copy();
    best.value = Double.NEGATIVE_INFINITY;
    for (int sweep = 0; sweep < sweeps && !budget.isSpent(); sweep++) {
      double heat = hot * Math.pow(cold / hot, sweep / Math.max(1.0, sweeps - 1));
      sweep(setting, depth, heat * uplink.sensitivity() / space.elements);
      mover.powersChanged(setting);
      for (int step = 0; step < POWER_STEPS; step++) {
        rebalancePowers(setting);
      }
      if (setting.value > best.value) {
        best.setAll(setting);
      }
    }
    if (best.value > setting.value) {
      setting.setAll(best);
    }
  }

  /** Climbs until neither a move of one element nor a polish gains, and sets the value. */
  void descend(Setting setting, int depth, Precision precision) {
    polisher.polish(setting, precision.tolerance, budget);
    boolean discrete = depth > 0 || space.states != null;
    for (int round = 0; discrete && round < precision.rounds && !budget.isSpent(); round++) {
      mover.load(setting);
      double before = setting.value;
      sweep(setting, depth, 0);
      boolean settled = setting.value - before <= precision.tolerance * before;
      polisher.polish(setting, precision.tolerance, budget);
      if (settled) {
        break;
      }
    }
  }

  /** Sets the reflections as if one user were alone, and gives it as much power as any other. */
  void aimAt(Setting setting, int user) {
    double[] shared = setting.amplitudes.clone();
    shared[user] = Arrays.stream(shared).max().orElseThrow();
    Arrays.setAll(setting.amplitudes, k -> k == user ? Math.sqrt(space.problem.power()) : 0);
    mover.load(setting);
    sweep(setting, 0, 0);
    System.arraycopy(shared, 0, setting.amplitudes, 0, shared.length);
    setting.spend(space.problem.power());
  }

  /** The value's slope against ln P, as a share of the value. */
  double ruggedness(Setting setting) {
    uplink.load(space.channels, setting);
    uplink.factorise(setting.amplitudes);
    return uplink.value() > 0 ? uplink.sensitivity() / uplink.value() : 0;
  }

  private void sweep(Setting setting, int depth, double temperature) {
    boolean rationed = depth > 0 && space.movesAllowed < space.elements;
    if (rationed) {
      orderByGain(setting, depth);
    } else {
      shuffle();
    }
    int away = space.awayFromHome(setting.picks);
    for (int i = 0; i < order.length && !(i % 8 == 7 && budget.isSpent()); i++) {
      int element = order[i];
      away -= setting.picks[element] == space.home[element] ? 0 : 1;
      mover.move(setting, element, away < space.movesAllowed ? depth : 0, temperature);
      away += setting.picks[element] == space.home[element] ? 0 : 1;
    }
  }

  /** Where few elements may move, those with the most to gain must come first. */
  private void orderByGain(Setting setting, int depth) {
    if (space.awayFromHome(setting.picks) == space.movesAllowed) {
      shuffle();
      return;
    }
    double[] gains = new double[space.elements];
    for (int n = 0; n < gains.length && !budget.isSpent(); n++) {
      gains[n] = mover.bestGain(setting, n, depth);
    }
    Integer[] ranked = IntStream.range(0, gains.length).boxed().toArray(Integer[]::new);
    Arrays.sort(ranked, Comparator.comparingDouble(n -> -gains[n]));
    Arrays.setAll(order, i -> ranked[i]);
  }

  private void shuffle() {
    for (int i = order.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int swapped = order[i];
      order[i] = order[other];
      order[other] = swapped;
    }
  }

  /**
   * One fixed-point step towards powers at which each user's benefit pays for its harm and power.
   */
  private void rebalancePowers(Setting setting) {
    double power = space.problem.power();
    double price = uplink.sensitivity() / power;
    double floor = POWER_FLOOR * power / space.users;
    for (int k = 0; k < space.users; k++) {
      double present = setting.amplitudes[k] * setting.amplitudes[k];
      double cost = uplink.harm(k) + price * present;
      double next = cost > 0 ? present * uplink.benefit(k) / cost : 0;
      setting.amplitudes[k] = present > 0 ? Math.sqrt(Math.max(floor, next)) : 0;
    }
    setting.spend(power);
    mover.powersChanged(setting);
  }
}
