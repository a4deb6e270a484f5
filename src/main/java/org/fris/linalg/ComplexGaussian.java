package org.fris.linalg;

import java.util.SplittableRandom;

/** CN(0, 1) draws by the Box–Muller method, so that a seed means the same on every JDK. */
public final class ComplexGaussian {
  private ComplexGaussian() {}

  public static ComplexMatrix matrix(SplittableRandom random, int rows, int columns) {
    ComplexMatrix draws = new ComplexMatrix(rows, columns);
    for (int i = 0; i < draws.re().length; i++) {
      double magnitude = Math.sqrt(-Math.log(1 - random.nextDouble()));
      double phase = 2 * Math.PI * random.nextDouble();
      draws.re()[i] = magnitude * Math.cos(phase);
      draws.im()[i] = magnitude * Math.sin(phase);
    }
    return draws;
  }
}
