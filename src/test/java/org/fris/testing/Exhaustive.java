package org.fris.testing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fris.model.Feasibility;
import org.fris.model.Point;
import org.fris.model.Problem;

/** Every choice of a small problem, for optima that owe nothing to a search. */
public final class Exhaustive {
  private Exhaustive() {}

  /** All arrays of this length with entries from 0 to {@code base} − 1. */
  public static Stream<int[]> tuples(int length, int base) {
    return IntStream.range(0, (int) Math.pow(base, length))
        .mapToObj(
            index -> {
              int[] digits = new int[length];
              Arrays.setAll(digits, i -> index / (int) Math.pow(base, i) % base);
              return digits;
            });
  }

  /** All choices of candidates that keep the spacing and the cap on moves. */
  public static Stream<int[]> feasiblePicks(Problem problem) {
    return tuples(problem.channels().elements(), problem.channels().candidates())
        .filter(picks -> keepsSpacing(problem, picks))
        .filter(
            picks -> Feasibility.violations(problem, problem.channels().place(picks)).isEmpty());
  }

  /** Spares most choices the cost of a violation's message. */
  private static boolean keepsSpacing(Problem problem, int[] picks) {
    List<Point> places = problem.channels().place(picks).positions();
    for (int a = 0; places != null && a < picks.length; a++) {
      for (int b = 0; b < a; b++) {
        if (problem.hardware().tooClose(places.get(a), places.get(b))) {
          return false;
        }
      }
    }
    return true;
  }
}
