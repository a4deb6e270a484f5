package org.fris.sweep;

import java.math.BigDecimal;

/**
 * The sum rates of some trials of one point.
 *
 * @param timeLimited the trials in which a time limit ended a search
 * @param gain of fluid over conventional, trial by trial
 */
public record Tally(long trials, long timeLimited, Sums fluid, Sums conventional, Sums gain) {

  /** One trial. */
  public static Tally of(double fluid, double conventional, boolean timeLimited) {
    BigDecimal exactFluid = new BigDecimal(fluid);
    BigDecimal exactConventional = new BigDecimal(conventional);
    return new Tally(
        1,
        timeLimited ? 1 : 0,
        Sums.of(exactFluid),
        Sums.of(exactConventional),
        Sums.of(exactFluid.subtract(exactConventional)));
  }

  public Tally plus(Tally other) {
    return new Tally(
        trials + other.trials,
        timeLimited + other.timeLimited,
        fluid.plus(other.fluid),
        conventional.plus(other.conventional),
        gain.plus(other.gain));
  }
}
