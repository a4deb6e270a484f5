package org.fris.model;

import java.util.Arrays;
import org.fris.linalg.ComplexMatrix;
import org.jspecify.annotations.Nullable;

/** How the N elements reflect. {@link ReflectionStates#select} makes one for discrete hardware. */
public final class Reflection {
  private static final double TURN = 2 * Math.PI;

  private final ComplexMatrix coefficients;
  private final double[] phases;
  private final int @Nullable [] states;

  Reflection(ComplexMatrix coefficients, double[] phases, int @Nullable [] states) {
    this.coefficients = coefficients;
    this.phases = phases;
    this.states = states;
  }

  /** Lossless reflection with the given phases, in radians. */
  public static Reflection ofPhases(double[] phases) {
    double[] wrapped = Arrays.stream(phases).map(Reflection::wrap).toArray();
    ComplexMatrix theta = new ComplexMatrix(wrapped.length, 1);
    for (int n = 0; n < wrapped.length; n++) {
      theta.set(n, 0, Math.cos(wrapped[n]), Math.sin(wrapped[n]));
    }
    return new Reflection(theta, wrapped, null);
  }

  static double wrap(double phase) {
    double wrapped = phase - TURN * Math.floor(phase / TURN);
    // A phase just below a whole turn can round to either end of the range.
    return wrapped > 0 && wrapped < TURN ? wrapped : 0;
  }

  /** θ, as an N×1 column. */
  public ComplexMatrix coefficients() {
    return coefficients;
  }

  /** The phases in [0, 2π). */
  public double[] phases() {
    return phases.clone();
  }

  /** The state indices, on discrete hardware. */
  public int @Nullable [] states() {
    return states == null ? null : states.clone();
  }
}
