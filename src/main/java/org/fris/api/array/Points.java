package org.fris.api.array;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.fris.formats.array.RealArray;
import org.fris.formats.array.Shape;
import org.fris.model.Point;

/** Places in a plane as arrays whose last axis is (x, y). */
public final class Points {
  private Points() {}

  /** The points below outer axes of the given lengths. */
  public static RealArray toArray(List<Point> points, int... outer) {
    double[] values = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      values[2 * i] = points.get(i).x();
      values[2 * i + 1] = points.get(i).y();
    }
    int[] lengths = Arrays.copyOf(outer, outer.length + 1);
    lengths[outer.length] = 2;
    return new RealArray(Shape.of(lengths), values);
  }

  /** A view of the values in pairs. A search asks for few of its thousands of candidates. */
  public static List<Point> of(RealArray array) {
    return new Pairs(array.values());
  }

  private static final class Pairs extends AbstractList<Point> implements RandomAccess {
    private final double[] values;

    Pairs(double[] values) {
      this.values = values;
    }

    @Override
    public Point get(int index) {
      return new Point(values[2 * index], values[2 * index + 1]);
    }

    @Override
    public int size() {
      return values.length / 2;
    }
  }
}
