package org.fris.model;

import org.jspecify.annotations.Nullable;

/**
 * What the surface can do.
 *
 * @param minSpacing the least distance between two elements, in metres; 0 for none
 * @param states the reflections on offer; absent where any phase can be set
 * @param maxMoves how many elements may leave their place in the problem's start
 * @param continuous whether elements may stand between the candidates
 */
public record Hardware(
    double minSpacing, @Nullable ReflectionStates states, int maxMoves, boolean continuous) {
  public static final int UNLIMITED_MOVES = Integer.MAX_VALUE;

  /** Grid points exactly one spacing apart must not fail by rounding. */
  private static final double SPACING_SLACK = 1e-12;

  /** Any phase, any number of moves, on the grid. */
  public static Hardware ideal(double minSpacing) {
    return new Hardware(minSpacing, null, UNLIMITED_MOVES, false);
  }

  /** The least distance that passes as {@code minSpacing}. */
  public double toleratedSpacing() {
    return Math.max(0, minSpacing - SPACING_SLACK);
  }

  public boolean tooClose(Point a, Point b) {
    return a.distanceTo(b) < toleratedSpacing();
  }
}
