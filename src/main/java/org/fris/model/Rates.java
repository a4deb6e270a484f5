package org.fris.model;

import java.util.ArrayList;
import java.util.List;
import org.fris.linalg.ComplexMatrix;

/** What a configuration delivers, in bit/s/Hz. */
public record Rates(List<User> users, double sumRate, double weightedSumRate) {

  /**
   * One user's share.
   *
   * @param sinr as a ratio, not in dB
   * @param power the transmit power spent on this user
   */
  public record User(double rate, double sinr, double power) {}

  /** Rates from SINRₖ = |(FW)ₖₖ|² / (Σ_{l≠k} |(FW)ₖₗ|² + σ²). */
  public static Rates of(ComplexMatrix f, ComplexMatrix w, double noise, List<Double> weights) {
    ComplexMatrix received = f.times(w);
    List<User> users = new ArrayList<>();
    double sum = 0;
    double weightedSum = 0;
    for (int k = 0; k < received.rows(); k++) {
      double disturbance = noise;
      for (int other = 0; other < received.columns(); other++) {
        disturbance += other == k ? 0 : received.abs2(k, other);
      }
      double sinr = received.abs2(k, k) / disturbance;
      double rate = Math.log1p(sinr) / Math.log(2);
      users.add(new User(rate, sinr, w.columnNormSquared(k)));
      sum += rate;
      weightedSum += weights.get(k) * rate;
    }
    return new Rates(List.copyOf(users), sum, weightedSum);
  }
}
