package org.fris.solver.auto.space;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fris.model.Problem;

/** The users' uplink powers pₖ, which stand in for the precoder. They are kept as √pₖ. */
public final class Powers {
  /**
   * The share of an equal split that lets a user's power grow again, and costs the others little.
   */
  private static final double WAKING_SHARE = 1e-3;

  /** A user with more than this share of the power is served alone. */
  private static final double ALONE = 0.98;

  /** Below this share of an equal split, a user counts as switched off. */
  private static final double UNSERVED_SHARE = 0.02;

  private final double[] amplitudes;

  /** All zero. */
  public Powers(int users) {
    amplitudes = new double[users];
  }

  public double amplitude(int user) {
    return amplitudes[user];
  }

  public double power(int user) {
    return amplitudes[user] * amplitudes[user];
  }

  public double total() {
    double total = 0;
    for (double amplitude : amplitudes) {
      total += amplitude * amplitude;
    }
    return total;
  }

  public boolean serves(int user) {
    return power(user) > UNSERVED_SHARE * total() / amplitudes.length;
  }

  public boolean goToOneUser() {
    double most = Arrays.stream(amplitudes).max().orElseThrow();
    return most * most > ALONE * total();
  }

  public void setAmplitude(int user, double amplitude) {
    amplitudes[user] = amplitude;
  }

  public void setAmplitudes(IntToDoubleFunction amplitude) {
    Arrays.setAll(amplitudes, amplitude);
  }

  /** Splits this power evenly among some users. */
  public void share(List<Integer> users, double power) {
    setAmplitudes(k -> users.contains(k) ? 1 : 0);
    spend(power);
  }

  public void setAll(Powers other) {
    System.arraycopy(other.amplitudes, 0, amplitudes, 0, amplitudes.length);
  }

  /** Gives a little power to users who count but have none: at zero, the value has no slope. */
  public void wake(Problem problem) {
    double least = Math.sqrt(WAKING_SHARE * problem.power() / amplitudes.length);
    setAmplitudes(k -> problem.counts(k) ? Math.max(amplitudes[k], least) : 0);
    spend(problem.power());
  }

  /** Rescales the powers so that they add up to this; equally, if all are zero. */
  public void spend(double power) {
    double spent = total();
    for (int k = 0; k < amplitudes.length; k++) {
      double share =
          spent > 0
              ? Math.abs(amplitudes[k]) / Math.sqrt(spent)
              : Math.sqrt(1.0 / amplitudes.length);
      amplitudes[k] = share * Math.sqrt(power);
    }
  }
}
