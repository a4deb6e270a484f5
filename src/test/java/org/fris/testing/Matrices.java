package org.fris.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.fris.linalg.ComplexMatrix;

/** Comparisons of complex matrices. */
public final class Matrices {
  private Matrices() {}

  /** The largest distance between two entries in the same place. */
  public static double distance(ComplexMatrix a, ComplexMatrix b) {
    assertThat(new int[] {a.rows(), a.columns()}).containsExactly(b.rows(), b.columns());
    double largest = 0;
    for (int i = 0; i < a.re().length; i++) {
      largest = Math.max(largest, Math.hypot(a.re()[i] - b.re()[i], a.im()[i] - b.im()[i]));
    }
    return largest;
  }
}
