package org.fris.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fris.model.Channels;
import org.fris.model.Point;
import org.fris.model.Problem;
import org.fris.model.Subarea;

/**
 * Answers which places keep the spacing. It knows which elements can ever come too close to each
 * other, so that a question costs a few neighbours and not all N. Immutable.
 */
public final class SpacingMap {
  private final int candidates;
  private final double spacing;
  private final double[] xs;
  private final double[] ys;
  private final Subarea[] reach;
  private final int[][] neighbours;

  public SpacingMap(Problem problem) {
    Channels channels = problem.channels();
    candidates = channels.candidates();
    spacing = problem.hardware().toleratedSpacing();
    xs = new double[channels.h().rows()];
    ys = new double[xs.length];
    List<Point> positions = channels.positions();
    for (int row = 0; positions != null && row < xs.length; row++) {
      xs[row] = positions.get(row).x();
      ys[row] = positions.get(row).y();
    }
    var field = problem.hardware().continuous() ? channels.field() : null;
    reach = new Subarea[channels.elements()];
    Arrays.setAll(reach, n -> field == null ? boundsOfCandidates(n) : field.subarea(n));
    neighbours = new int[reach.length][];
    Arrays.setAll(neighbours, this::findNeighbours);
  }

  /** The other elements that can come too close to this one. The array is shared: read only. */
  public int[] neighbours(int element) {
    return neighbours[element];
  }

  public double x(int element, int candidate) {
    return xs[element * candidates + candidate];
  }

  public double y(int element, int candidate) {
    return ys[element * candidates + candidate];
  }

  /** Whether two elements on these candidates would be too close. */
  public boolean clash(int element, int candidate, int other, int otherCandidate) {
    return tooClose(
        x(element, candidate) - x(other, otherCandidate),
        y(element, candidate) - y(other, otherCandidate));
  }

  /** Whether an element may take a candidate while the others stay on theirs in {@code picks}. */
  public boolean allows(int[] picks, int element, int candidate) {
    for (int other : neighbours[element]) {
      if (clash(element, candidate, other, picks[other])) {
        return false;
      }
    }
    return true;
  }

  /** Whether an element may stand at (x, y) while the others stay at their given coordinates. */
  public boolean allows(double[] othersX, double[] othersY, int element, double x, double y) {
    for (int other : neighbours[element]) {
      if (tooClose(x - othersX[other], y - othersY[other])) {
        return false;
      }
    }
    return true;
  }

  /** Rounds as {@link org.fris.model.Hardware#tooClose} does, but takes few square roots. */
  private boolean tooClose(double dx, double dy) {
    double squared = dx * dx + dy * dy;
    return squared < 1.000001 * spacing * spacing && Math.sqrt(squared) < spacing;
  }

  private Subarea boundsOfCandidates(int element) {
    double left = x(element, 0);
    double right = left;
    double bottom = y(element, 0);
    double top = bottom;
    for (int l = 1; l < candidates; l++) {
      left = Math.min(left, x(element, l));
      right = Math.max(right, x(element, l));
      bottom = Math.min(bottom, y(element, l));
      top = Math.max(top, y(element, l));
    }
    return new Subarea(left, bottom, right, top);
  }

  private int[] findNeighbours(int element) {
    return IntStream.range(0, spacing > 0 ? reach.length : 0)
        .filter(other -> other != element && canMeet(reach[element], reach[other]))
        .toArray();
  }

  private boolean canMeet(Subarea a, Subarea b) {
    return tooClose(
        Math.max(0, Math.max(a.left() - b.right(), b.left() - a.right())),
        Math.max(0, Math.max(a.bottom() - b.top(), b.bottom() - a.top())));
  }
}
