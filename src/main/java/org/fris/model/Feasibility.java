package org.fris.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fris.model.Violation.Constraint;

/** Checks a configuration against a problem's constraints. */
public final class Feasibility {
  private static final double POWER_SLACK = 1e-9;
  private static final double SUBAREA_SLACK = 1e-12;

  /** Pairs grow as N², and the first few already show what is wrong. */
  private static final int MAX_LISTED = 20;

  private Feasibility() {}

  /** The broken constraints, at most twenty of each kind; empty where it is feasible. */
  public static List<Violation> violations(Problem problem, Configuration configuration) {
    List<Violation> found = new ArrayList<>();
    double power = configuration.precoder().normSquared();
    if (!(power <= problem.power() * (1 + POWER_SLACK))) {
      String detail =
          String.format(
              Locale.ROOT,
              "The precoder has power %.9g; the limit is %.9g.",
              power,
              problem.power());
      found.add(new Violation(Constraint.POWER, List.of(), detail));
    }
    found.addAll(violations(problem, configuration.placement()));
    return found;
  }

  /** The constraints that a placement breaks by itself. */
  public static List<Violation> violations(Problem problem, Placement placement) {
    List<Violation> found = new ArrayList<>();
    List<Point> positions = placement.positions();
    ChannelField field = problem.channels().field();
    if (positions != null && problem.hardware().minSpacing() > 0) {
      found.addAll(crowdedPairs(problem.hardware(), positions));
    }
    if (positions != null && field != null) {
      found.addAll(strayElements(field, positions));
    }
    Configuration start = problem.start();
    if (start != null) {
      List<Integer> moved =
          IntStream.range(0, problem.channels().elements())
              .filter(n -> placement.differsAt(n, start.placement()))
              .boxed()
              .toList();
      if (moved.size() > problem.movesAllowed()) {
        String detail =
            String.format(
                Locale.ROOT,
                "%d elements left their start; %d may.",
                moved.size(),
                problem.movesAllowed());
        found.add(new Violation(Constraint.MOVES, moved, detail));
      }
    }
    return found;
  }

  private static List<Violation> crowdedPairs(Hardware hardware, List<Point> positions) {
    List<Violation> found = new ArrayList<>();
    for (int a = 0; a < positions.size(); a++) {
      for (int b = a + 1; b < positions.size() && found.size() < MAX_LISTED; b++) {
        if (hardware.tooClose(positions.get(a), positions.get(b))) {
          String detail =
              String.format(
                  Locale.ROOT,
                  "Elements %d and %d are %.6g m apart; the least allowed is %.6g m.",
                  a,
                  b,
                  positions.get(a).distanceTo(positions.get(b)),
                  hardware.minSpacing());
          found.add(new Violation(Constraint.SPACING, List.of(a, b), detail));
        }
      }
    }
    return found;
  }

  private static List<Violation> strayElements(ChannelField field, List<Point> positions) {
    List<Violation> found = new ArrayList<>();
    for (int n = 0; n < positions.size() && found.size() < MAX_LISTED; n++) {
      Point at = positions.get(n);
      Subarea area = field.subarea(n);
      if (at.distanceTo(area.clamp(at.x(), at.y())) > SUBAREA_SLACK) {
        String detail =
            String.format(
                Locale.ROOT,
                "Element %d is at (%.6g, %.6g), outside its subarea [%.6g, %.6g] × [%.6g, %.6g].",
                n,
                at.x(),
                at.y(),
                area.left(),
                area.right(),
                area.bottom(),
                area.top());
        found.add(new Violation(Constraint.SUBAREA, List.of(n), detail));
      }
    }
    return found;
  }
}
