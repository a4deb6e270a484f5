package org.fris.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * What a sample says about its mean. A single value says nothing about the spread.
 *
 * @param stdDev s, with n − 1 in the denominator
 * @param ci95 half the width of the 95% confidence interval, t(0.975, n − 1)·s/√n
 */
public record Estimate(double mean, @Nullable Double stdDev, @Nullable Double ci95) {
  private static final MathContext PRECISION = MathContext.DECIMAL128;

  public static Estimate of(long count, Sums sums) {
    BigDecimal n = BigDecimal.valueOf(count);
    double mean = sums.values().divide(n, PRECISION).doubleValue();
    if (count == 1) {
      return new Estimate(mean, null, null);
    }
    // The textbook formula loses nothing here, because the subtraction is exact.
    BigDecimal scatter = sums.squares().multiply(n).subtract(sums.values().pow(2));
    BigDecimal pairs = n.multiply(n.subtract(BigDecimal.ONE));
    double stdDev = Math.sqrt(scatter.divide(pairs, PRECISION).doubleValue());
    double quantile = new TDistribution(count - 1.0).inverseCumulativeProbability(0.975);
    return new Estimate(mean, stdDev, quantile * stdDev / Math.sqrt((double) count));
  }
}
