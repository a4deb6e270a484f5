package org.fris.solver.alternating;

import org.fris.linalg.ComplexMatrix;

/**
 * The weighted sum rate in bit/s/Hz at noise 1. Received powers are kept in one array, where entry
 * k·K + l is the power that user k gets from the beam of user l.
 */
final class SumRate {
  static final double BITS_PER_NAT = 1 / Math.log(2);

  private final double[] weights;

  SumRate(double[] weights) {
    this.weights = weights;
  }

  int users() {
    return weights.length;
  }

  double weight(int user) {
    return weights[user];
  }

  double of(double[] powers) {
    double sum = 0;
    for (int k = 0; k < weights.length; k++) {
      sum += share(powers, k);
    }
    return sum;
  }

  double of(ComplexMatrix channel, ComplexMatrix precoder) {
    return of(powers(channel.times(precoder)));
  }

  /** One user's weighted rate. */
  double share(double[] powers, int user) {
    return weights[user] * log2OnePlus(signal(powers, user) / (1 + interference(powers, user)));
  }

  double signal(double[] powers, int user) {
    return powers[user * weights.length + user];
  }

  double interference(double[] powers, int user) {
    double sum = 0;
    for (int l = 0; l < weights.length; l++) {
      sum += l == user ? 0 : powers[user * weights.length + l];
    }
    return sum;
  }

  /** The squared magnitudes of the K×K received amplitudes. */
  static double[] powers(ComplexMatrix received) {
    double[] powers = new double[received.re().length];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = received.re()[i] * received.re()[i] + received.im()[i] * received.im()[i];
    }
    return powers;
  }

  /** Java 17 has no intrinsic for log1p, so it serves only where 1 + x would lose digits. */
  static double log2OnePlus(double x) {
    return BITS_PER_NAT * (x > 0x1p-10 ? Math.log(1 + x) : Math.log1p(x));
  }
}
