package org.fris.solver.alternating;

/** A concave function of received powers. */
@FunctionalInterface
interface Utility {
  /** Returns the value and overwrites {@code slopes} with its derivatives. */
  double evaluate(double[] powers, double[] slopes);

  /** This function less a price on each power. */
  default Utility less(double[] prices) {
    return (powers, slopes) -> {
      double value = evaluate(powers, slopes);
      for (int j = 0; j < prices.length; j++) {
        value -= prices[j] * powers[j];
        slopes[j] -= prices[j];
      }
      return value;
    };
  }
}
