package org.fris.channel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fris.model.Placement;
import org.fris.model.Point;
import org.fris.model.Subarea;

/**
 * A surface tiled into subareas, each with a square grid of candidates at its cell centres.
 *
 * <p>Seen from the front, the origin is the bottom left corner, x runs right and y up. Elements are
 * numbered row by row from the top left, and so are the candidates within a subarea.
 */
public record SurfaceGrid(
    double width, double height, int rows, int columns, int candidatesPerAxis) {

  public int elements() {
    return rows * columns;
  }

  public int candidates() {
    return candidatesPerAxis * candidatesPerAxis;
  }

  public double diagonal() {
    return Math.hypot(width, height);
  }

  public Subarea subarea(int element) {
    int column = element % columns;
    int rowsBelow = rows - 1 - element / columns;
    return new Subarea(
        width * column / columns,
        height * rowsBelow / rows,
        width * (column + 1) / columns,
        height * (rowsBelow + 1) / rows);
  }

  public Point position(int element, int candidate) {
    return new Point(
        x(element % columns * candidatesPerAxis + candidate % candidatesPerAxis),
        y(element / columns * candidatesPerAxis + candidate / candidatesPerAxis));
  }

  /** The placement that puts each element on the given candidate. */
  public Placement place(List<Integer> candidates) {
    Point[] places = new Point[elements()];
    Arrays.setAll(places, n -> position(n, candidates.get(n)));
    return new Placement(candidates, List.of(places));
  }

  /** Every element on the same central candidate, one subarea from the next. */
  public Placement centralPlacement() {
    int middle = (candidatesPerAxis - 1) / 2;
    return place(Collections.nCopies(elements(), middle * candidatesPerAxis + middle));
  }

  /** Every candidate of every element, in the order of the channels' rows. */
  List<Point> positions() {
    Point[] all = new Point[elements() * candidates()];
    Arrays.setAll(all, row -> position(row / candidates(), row % candidates()));
    return Collections.unmodifiableList(Arrays.asList(all));
  }

  /** The x of the grid's vertical lines, from the left. */
  double[] xs() {
    double[] xs = new double[columns * candidatesPerAxis];
    Arrays.setAll(xs, this::x);
    return xs;
  }

  /** The y of the grid's horizontal lines, from the top. */
  double[] ys() {
    double[] ys = new double[rows * candidatesPerAxis];
    Arrays.setAll(ys, this::y);
    return ys;
  }

  /** The row of the channels that belongs to the crossing of two grid lines. */
  int channelRow(int fromLeft, int fromTop) {
    int element = fromTop / candidatesPerAxis * columns + fromLeft / candidatesPerAxis;
    int candidate = fromTop % candidatesPerAxis * candidatesPerAxis + fromLeft % candidatesPerAxis;
    return element * candidates() + candidate;
  }

  private double x(int fromLeft) {
    return (fromLeft + 0.5) * width / (columns * candidatesPerAxis);
  }

  private double y(int fromTop) {
    int lines = rows * candidatesPerAxis;
    return (lines - fromTop - 0.5) * height / lines;
  }
}
