package org.fris.solver.auto;

import java.util.stream.IntStream;
import org.fris.model.Problem;
import org.fris.model.Reflection;
import org.fris.model.ReflectionStates;
import org.jspecify.annotations.Nullable;

/** A point of the search: the surface's configuration, and uplink powers in place of a precoder. */
final class Setting {
  /**
   * The share of an equal split that lets a user's power grow again, and costs the others little.
   */
  private static final double WAKING_POWER = 1e-3;

  final int[] picks;
  final double[] thetaRe;
  final double[] thetaIm;

  /** The index of each element's θ on discrete hardware. */
  final int[] states;

  /** √pₖ, with Σpₖ = P. */
  final double[] amplitudes;

  /** The weighted sum rate in nats, as last computed. */
  double value;

  Setting(int[] picks, int users) {
    this(
        picks,
        new double[picks.length],
        new double[picks.length],
        new int[picks.length],
        new double[users]);
  }

  private Setting(int[] picks, double[] re, double[] im, int[] states, double[] amplitudes) {
    this.picks = picks;
    this.thetaRe = re;
    this.thetaIm = im;
    this.states = states;
    this.amplitudes = amplitudes;
  }

  Setting copy() {
    Setting copy = new Setting(new int[picks.length], amplitudes.length);
    copy.setAll(this);
    return copy;
  }

  void setAll(Setting other) {
    System.arraycopy(other.picks, 0, picks, 0, picks.length);
    System.arraycopy(other.thetaRe, 0, thetaRe, 0, picks.length);
    System.arraycopy(other.thetaIm, 0, thetaIm, 0, picks.length);
    System.arraycopy(other.states, 0, states, 0, picks.length);
    System.arraycopy(other.amplitudes, 0, amplitudes, 0, amplitudes.length);
    value = other.value;
  }

  double phase(int element) {
    return Math.atan2(thetaIm[element], thetaRe[element]);
  }

  void setPhase(int element, double phase) {
    thetaRe[element] = Math.cos(phase);
    thetaIm[element] = Math.sin(phase);
  }

  void setState(int element, int state, ReflectionStates offered) {
    states[element] = state;
    thetaRe[element] = offered.re(state);
    thetaIm[element] = offered.im(state);
  }

  /** Sets a phase, or on discrete hardware the state that comes closest to it. */
  void reflectTowards(int element, double phase, @Nullable ReflectionStates offered) {
    if (offered == null) {
      setPhase(element, phase);
    } else {
      setState(element, offered.nearest(phase), offered);
    }
  }

  void setReflection(Reflection reflection) {
    System.arraycopy(reflection.coefficients().re(), 0, thetaRe, 0, picks.length);
    System.arraycopy(reflection.coefficients().im(), 0, thetaIm, 0, picks.length);
    int[] chosen = reflection.states();
    if (chosen != null) {
      System.arraycopy(chosen, 0, states, 0, picks.length);
    }
  }

  Reflection reflection(@Nullable ReflectionStates offered) {
    return offered == null
        ? Reflection.ofPhases(IntStream.range(0, picks.length).mapToDouble(this::phase).toArray())
        : offered.select(states);
  }

  /** Gives a little power to users who count but have none: at zero, the value has no slope. */
  void wakeUsers(Problem problem) {
    double least = Math.sqrt(WAKING_POWER * problem.power() / amplitudes.length);
    for (int k = 0; k < amplitudes.length; k++) {
      amplitudes[k] = problem.weights().get(k) > 0 ? Math.max(amplitudes[k], least) : 0;
    }
    spend(problem.power());
  }

  /** Rescales the amplitudes so that they spend exactly this power; equally, if all are zero. */
  void spend(double power) {
    double spent = 0;
    for (double amplitude : amplitudes) {
      spent += amplitude * amplitude;
    }
    for (int k = 0; k < amplitudes.length; k++) {
      double share =
          spent > 0
              ? Math.abs(amplitudes[k]) / Math.sqrt(spent)
              : Math.sqrt(1.0 / amplitudes.length);
      amplitudes[k] = share * Math.sqrt(power);
    }
  }
}
