package org.fris.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fris.model.ChannelField;
import org.fris.model.Channels;
import org.fris.model.Feasibility;
import org.fris.model.Placement;
import org.fris.model.Point;
import org.fris.model.Problem;

/** Placements that keep the spacing, for solvers to start from and to compare with. */
public final class Placements {
  private Placements() {}

  /**
   * Each element at the centre of its subarea; without a field, or where the centres are too close,
   * on the candidates nearest to them that keep the spacing.
   */
  public static Placement conventional(Problem problem, Budget budget) {
    Channels channels = problem.channels();
    ChannelField field = channels.field();
    if (field != null) {
      Placement centres =
          Placement.offGrid(
              IntStream.range(0, channels.elements())
                  .mapToObj(n -> field.subarea(n).centre())
                  .toList());
      if (Feasibility.violations(problem.withStart(null), centres).isEmpty()) {
        return centres;
      }
    }
    return channels.place(feasible(problem, new SpacingMap(problem), budget));
  }

  /**
   * Candidates that keep the spacing: the central ones where those do.
   *
   * @throws org.fris.model.InfeasibleSpacingException where there are none
   */
  public static int[] feasible(Problem problem, SpacingMap spacing, Budget budget) {
    int[] picks = new int[problem.channels().elements()];
    Arrays.setAll(picks, n -> centralCandidate(problem.channels(), n));
    if (IntStream.range(0, picks.length).allMatch(n -> spacing.allows(picks, n, picks[n]))) {
      return picks;
    }
    return new SpacingRepair(problem, spacing, budget).startingFrom(picks);
  }

  /** Moves each element in turn to its strongest candidate that keeps the spacing, in place. */
  public static void moveToStrongest(Channels channels, SpacingMap spacing, int[] picks) {
    for (int n = 0; n < picks.length; n++) {
      double strongest = channels.strength(n, picks[n]);
      for (int l = 0; l < channels.candidates(); l++) {
        double strength = channels.strength(n, l);
        if (strength > strongest && spacing.allows(picks, n, l)) {
          strongest = strength;
          picks[n] = l;
        }
      }
    }
  }

  /** The candidate nearest to the mean of an element's positions; without them, the middle one. */
  private static int centralCandidate(Channels channels, int element) {
    List<Point> positions = channels.positions();
    int count = channels.candidates();
    if (positions == null) {
      return (count - 1) / 2;
    }
    List<Point> own = positions.subList(element * count, (element + 1) * count);
    double x = 0;
    double y = 0;
    for (Point point : own) {
      x += point.x();
      y += point.y();
    }
    Point mean = new Point(x / count, y / count);
    int central = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int l = 0; l < count; l++) {
      double distance = own.get(l).distanceTo(mean);
      // On an even grid four candidates tie. Rounding must not choose differently for neighbours.
      if (distance < least * (1 - 1e-9)) {
        least = distance;
        central = l;
      }
    }
    return central;
  }
}
