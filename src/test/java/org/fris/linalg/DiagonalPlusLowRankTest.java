package org.fris.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagonalPlusLowRankTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "6, 9", "12, 4", "13, 4", "40, 6"})
  void turnsDefiniteWhereItsLeastEigenvaluePassesZero(int size, int rank) {
    SplittableRandom random = new SplittableRandom(size);
    ComplexMatrix factor = ComplexGaussian.matrix(random, size, rank);
    double[] diagonal = random.doubles(size, -1, 1).toArray();
    double[] coefficients = random.doubles(rank, -1, 1).toArray();
    ComplexMatrix core = new ComplexMatrix(rank, rank);
    for (int t = 0; t < rank; t++) {
      core.set(t, t, coefficients[t], 0);
    }
    ComplexMatrix dense = factor.times(core).times(factor.adjoint());
    for (int i = 0; i < size; i++) {
      dense.set(i, i, dense.re(i, i) + diagonal[i], 0);
    }
    double least =
        IntStream.range(0, size).mapToDouble(new HermitianEigen(dense)::value).min().orElseThrow();

    var above = new DiagonalPlusLowRank(shifted(diagonal, 1e-7 - least), factor, coefficients);
    var below = new DiagonalPlusLowRank(shifted(diagonal, -1e-7 - least), factor, coefficients);

    assertThat(above.isPositiveDefinite(() -> false)).isTrue();
    assertThat(below.isPositiveDefinite(() -> false)).isFalse();
    assertThat(above.isPositiveDefinite(() -> true)).as("when interrupted").isFalse();
  }

  private static double[] shifted(double[] values, double shift) {
    return Arrays.stream(values).map(value -> value + shift).toArray();
  }
}
