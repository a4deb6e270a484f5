package org.fris.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fris.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HermitianEigenTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "7, 7", "7, 2", "24, 30", "24, 1"})
  void rebuildsAMatrixOfAnyRankFromAnOrthonormalBasis(int size, int rank) {
    ComplexMatrix root = ComplexGaussian.matrix(new SplittableRandom(size), size, rank);
    ComplexMatrix matrix = root.times(root.adjoint());

    HermitianEigen eigen = new HermitianEigen(matrix);

    ComplexMatrix values = new ComplexMatrix(size, size);
    ComplexMatrix identity = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      values.set(i, i, eigen.value(i), 0);
      identity.set(i, i, 1, 0);
    }
    ComplexMatrix q = eigen.vectors();
    assertThat(Matrices.distance(q.adjoint().times(q), identity)).isLessThan(1e-13);
    assertThat(Matrices.distance(q.times(values).times(q.adjoint()), matrix)).isLessThan(1e-11);
  }

  @Test
  void findsTheCosinesOfAChainWithAZeroDiagonal() {
    int size = 9;
    ComplexMatrix chain = new ComplexMatrix(size, size);
    for (int i = 1; i < size; i++) {
      chain.set(i, i - 1, Math.cos(i), Math.sin(i));
      chain.set(i - 1, i, Math.cos(i), -Math.sin(i));
    }

    HermitianEigen eigen = new HermitianEigen(chain);

    double[] cosines =
        IntStream.rangeClosed(1, size)
            .mapToDouble(i -> -2 * Math.cos(Math.PI * i / (size + 1)))
            .toArray();
    assertThat(IntStream.range(0, size).mapToDouble(eigen::value).sorted().toArray())
        .containsExactly(cosines, within(1e-13));
    assertThat(eigen.value(eigen.indexOfLargest())).isCloseTo(cosines[size - 1], within(1e-13));
  }
}
