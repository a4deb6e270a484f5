package org.fris.solver.auto.search;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.fris.model.Objective;
import org.fris.model.Problem;
import org.fris.solver.Budget;
import org.fris.solver.auto.rating.Rating;
import org.fris.solver.auto.space.Powers;
import org.fris.solver.auto.space.SearchSpace;
import org.fris.solver.auto.space.Setting;

/** Makes one child of each generation, from a random stream of its own. */
final class Breeder {
  static final int NOBODY = -1;

  /** The chance that a child serves other users than its parent. */
  private static final double USER_CHANGE = 0.5;

  /** Where reflectors move, most of a walk's worth lies in finding places for the same users. */
  private static final double USER_CHANGE_WHILE_MOVING = 0.2;

  /** On a fixed surface, the least share of the reflections that an exploring walk scrambles. */
  private static final double LEAST_SCRAMBLED = 0.3;

  /** The share that a walk scrambles which only shakes its parent. */
  private static final double SHAKEN = 0.1;

  /**
   * With so few reflectors, each move costs too much of the value for a walk to leave its parent's
   * basin. One child in as many as there are reflectors, and at most every other, starts anywhere.
   */
  private static final int MOST_SCATTERED = 4;

  private final SearchSpace space;
  private final SearchPlan.Walks walks;
  private final SplittableRandom random;
  private final Budget budget;
  private final Rating rating;
  private final Walker walker;
  private final Mutations mutations;

  Breeder(
      SearchSpace space,
      CandidateTables tables,
      Rating rating,
      SearchPlan.Walks walks,
      SplittableRandom random,
      Budget budget) {
    this.space = space;
    this.walks = walks;
    this.random = random;
    this.budget = budget;
    this.rating = rating;
    walker = new Walker(space, tables, rating, random, budget);
    mutations = new Mutations(space, rating, random);
  }

  /** Whether the objective may do best by favouring some users. */
  static boolean choosesUsers(Problem problem) {
    return problem.objective().kind() == Objective.Kind.SUM_RATE;
  }

  /**
   * A reheated copy of a parent, cooled into a local optimum.
   *
   * @param favourite a user to aim the surface at first, or {@link #NOBODY}. With a line of sight,
   *     good settings give one user most of the gain, and no walk passes from one to another.
   * @param keepsUsers whether the users who are served must stay, but for the favourite
   */
  Setting child(Setting parent, int favourite, boolean keepsUsers) {
    if (budget.isSpent()) {
      return parent;
    }
    Setting child = parent.copy();
    boolean anneals = !SearchPlan.isSmooth(space);
    double stiffness = anneals ? Stiffness.of(child, rating) : 0;
    mutate(child, favourite, keepsUsers);
    int depth =
        space.isFluid()
            ? (int) Cooling.between(walks.shallowest(), walks.deepest(), random.nextDouble())
            : 0;
    if (anneals) {
      Cooling cooling =
          Cooling.of(walks, space, child.reflectorsInUse(), stiffness, random.nextDouble());
      walker.anneal(child, cooling, depth);
    }
    walker.descend(child, depth, Precision.ROUGH);
    return child;
  }

  private void mutate(Setting child, int favourite, boolean keepsUsers) {
    double chance = space.isFluid() && favourite == NOBODY ? USER_CHANGE_WHILE_MOVING : USER_CHANGE;
    if (!keepsUsers && choosesUsers(space.problem()) && random.nextDouble() < chance) {
      mutations.changeUsers(child);
    }
    if (!space.isFluid()) {
      mutations.scrambleReflections(
          child, walks.exploring() ? random.nextDouble(LEAST_SCRAMBLED, 1) : SHAKEN);
    } else if (space.rationsMoves()) {
      mutations.recallOne(child);
    } else if (!keepsUsers && startsAnywhere()) {
      mutations.scatter(child);
      if (choosesUsers(space.problem())) {
        child.powers().wake(space.problem());
      }
    }
    if (favourite != NOBODY) {
      aimAt(child, favourite);
    }
  }

  private boolean startsAnywhere() {
    int reflectors = space.reflectors();
    return walks.exploring()
        && reflectors <= MOST_SCATTERED
        && random.nextInt(Math.max(2, reflectors)) == 0;
  }

  /**
   * Sets the reflections as if one user were alone, and gives it as much power as any other. Where
   * serving a single user has proved best, it takes that user's place.
   */
  private void aimAt(Setting setting, int user) {
    double power = space.problem().power();
    Powers powers = setting.powers();
    double[] shared = new double[space.problem().weights().size()];
    Arrays.setAll(shared, powers::amplitude);
    double most = Arrays.stream(shared).max().orElseThrow();
    if (powers.goToOneUser()) {
      Arrays.fill(shared, 0);
    }
    shared[user] = most;
    powers.share(List.of(user), power);
    walker.align(setting);
    powers.setAmplitudes(k -> shared[k]);
    powers.spend(power);
  }
}
