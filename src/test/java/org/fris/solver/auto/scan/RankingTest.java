package org.fris.solver.auto.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
  private static final float[] EXTREMES = {0, Float.MIN_VALUE, 1, Float.POSITIVE_INFINITY};

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 7, 256, 5000})
  void agreesWithAStableSort(int count) {
    SplittableRandom random = new SplittableRandom(count);
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] =
          switch (i % 3) {
            case 0 -> EXTREMES[random.nextInt(EXTREMES.length)];
            case 1 -> 1 + random.nextInt(500) * Math.ulp(1f);
            default -> (float) Math.exp(random.nextDouble(-80, 80));
          };
    }

    assertThat(Ranking.falling(values))
        .isEqualTo(
            IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .mapToInt(i -> i)
                .toArray());
  }
}
