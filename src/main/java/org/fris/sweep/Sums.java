package org.fris.sweep;

import java.math.BigDecimal;

/**
 * Σx and Σx² of a sample, without rounding. Exact addition is associative, so the sums are the same
 * however the sample was split and in whatever order the parts were added.
 */
public record Sums(BigDecimal values, BigDecimal squares) {
  public Sums {
    values = values.stripTrailingZeros();
    squares = squares.stripTrailingZeros();
  }

  static Sums of(BigDecimal value) {
    return new Sums(value, value.multiply(value));
  }

  Sums plus(Sums other) {
    return new Sums(values.add(other.values), squares.add(other.squares));
  }
}
