package org.fris.model;

/** The rectangle, edges included, in which one element moves. */
public record Subarea(double left, double bottom, double right, double top) {
  public Point centre() {
    return new Point((left + right) / 2, (bottom + top) / 2);
  }

  /** The point of this rectangle that is nearest to (x, y). */
  public Point clamp(double x, double y) {
    return new Point(Math.max(left, Math.min(right, x)), Math.max(bottom, Math.min(top, y)));
  }
}
