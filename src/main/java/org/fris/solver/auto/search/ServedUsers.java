package org.fris.solver.auto.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fris.model.Problem;
import org.fris.solver.Budget;
import org.fris.solver.auto.rating.Rating;
import org.fris.solver.auto.space.SearchSpace;
import org.fris.solver.auto.space.Setting;

/**
 * Finds how many users a large surface should serve. Until it is aimed, its channel is so weak that
 * one user is best, and a descent then aims it at that one. Walks add users one by one, and a large
 * surface affords few walks. So this begins with all users, and drops them while that pays.
 */
final class ServedUsers {
  /** Smaller surfaces afford enough walks, and gain less from being aimed. */
  private static final int LEAST_REFLECTORS = 128;

  /** The passes that aim the surface before the powers may change. */
  private static final int AIMING_PASSES = 3;

  /** A step drops one in so many users, and at least one, so that many users take few steps. */
  private static final int THINNING = 4;

  private ServedUsers() {}

  static boolean areInDoubt(SearchSpace space) {
    Problem problem = space.problem();
    return space.reflectors() >= LEAST_REFLECTORS
        && problem.start() == null
        && problem.objective().isPlainSumRate();
  }

  /** Local optima for ever fewer users, down to two. {@code first} stays as it is. */
  static List<Setting> thinOut(
      Setting first, SearchSpace space, Walker walker, Rating rating, Budget budget) {
    Problem problem = space.problem();
    List<Double> weights = problem.weights();
    List<Setting> found = new ArrayList<>();
    List<Integer> served =
        IntStream.range(0, weights.size()).filter(problem::counts).boxed().toList();
    Setting previous = first;
    double steps = SearchPlan.quickDescents(space, AIMING_PASSES);
    while (served.size() > 1 && found.size() < steps && !budget.isSpent()) {
      Setting next = previous.copy();
      next.powers().share(served, problem.power());
      for (int pass = 0; pass < AIMING_PASSES; pass++) {
        walker.align(next);
      }
      walker.descend(next, SearchPlan.usualDepth(space), Precision.ROUGH);
      found.add(next);
      if (previous != first && next.value() < previous.value()) {
        break;
      }
      rating.load(next);
      List<Integer> weakestFirst =
          served.stream()
              .filter(next.powers()::serves)
              .sorted(Comparator.comparingDouble(k -> weights.get(k) * rating.rate(k)))
              .toList();
      served = weakestFirst.stream().skip(Math.max(1, weakestFirst.size() / THINNING)).toList();
      previous = next;
    }
    return found;
  }
}
