package org.fris.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.fris.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeAlgebraTest {
  @Test
  void loadsAndPassesItsSelfCheck() {
    assertThat(NativeAlgebra.warmUp()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"65, 130, 70", "1, 600, 600", "600, 600, 1", "600, 1, 600", "1, 300000, 1"})
  void multipliesAsPlainJavaDoes(int rows, int inner, int columns) {
    SplittableRandom random = new SplittableRandom(rows);
    ComplexMatrix a = ComplexGaussian.matrix(random, rows, inner);
    ComplexMatrix b = ComplexGaussian.matrix(random, inner, columns);

    ComplexMatrix product = NativeAlgebra.multiply(a, b);

    assertThat(Matrices.distance(product, a.times(b))).isLessThan(1e-8);
  }
}
