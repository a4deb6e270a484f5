package org.fris.api.array;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.fris.model.Point;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/** A rectangular array of real numbers, row-major. Its values are shared, not copied. */
@JsonSerialize(using = ArrayWriters.Real.class)
@JsonDeserialize(using = ArrayReaders.Real.class)
public final class RealArray {
  private final Shape shape;
  private final double[] values;
  private final boolean indices;

  public RealArray(Shape shape, double[] values) {
    this(shape, values, false);
  }

  private RealArray(Shape shape, double[] values, boolean indices) {
    this.shape = shape;
    this.values = values;
    this.indices = indices;
  }

  public static RealArray of(double... values) {
    return new RealArray(Shape.of(values.length), values);
  }

  /** A list that is written without decimal points. */
  public static RealArray ofIndices(IntStream indices) {
    double[] values = indices.asDoubleStream().toArray();
    return new RealArray(Shape.of(values.length), values, true);
  }

  /** Points as pairs (x, y), below outer axes of the given lengths. */
  public static RealArray ofPoints(List<Point> points, int... outer) {
    double[] values = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      values[2 * i] = points.get(i).x();
      values[2 * i + 1] = points.get(i).y();
    }
    int[] lengths = Arrays.copyOf(outer, outer.length + 1);
    lengths[outer.length] = 2;
    return new RealArray(Shape.of(lengths), values);
  }

  public Shape shape() {
    return shape;
  }

  public double[] values() {
    return values;
  }

  public int size() {
    return values.length;
  }

  /** The values taken in pairs. */
  public List<Point> points() {
    Point[] points = new Point[values.length / 2];
    Arrays.setAll(points, i -> new Point(values[2 * i], values[2 * i + 1]));
    return Collections.unmodifiableList(Arrays.asList(points));
  }

  boolean holdsIndices() {
    return indices;
  }
}
