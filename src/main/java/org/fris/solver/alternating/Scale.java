package org.fris.solver.alternating;

import org.fris.linalg.ComplexMatrix;

/** Products with a real diagonal matrix. */
final class Scale {
  private Scale() {}

  /** Multiplies each row by its factor, in place. */
  static void rows(ComplexMatrix matrix, double[] factors) {
    double[] re = matrix.re();
    double[] im = matrix.im();
    int width = matrix.columns();
    for (int row = 0, at = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < width; column++, at++) {
        re[at] *= factors[row];
        im[at] *= factors[row];
      }
    }
  }
}
