package org.fris.solver.auto;

import org.fris.linalg.ComplexMatrix;
import org.fris.linalg.RegularisedGram;
import org.fris.model.Channels;
import org.fris.model.Problem;

/**
 * The uplink that is dual to the downlink. With B = diag(√p)·F and E = (I + BBᴴ)⁻¹, the best
 * precoder reaches −Σₖ weightₖ·ln Eₖₖ nats, so the precoder drops out of the unknowns.
 */
final class Uplink {
  final int users;
  final int antennas;
  final double[] weights;

  /** F, the K×M channel. */
  final ComplexMatrix channel;

  /** B, as of the last {@link #factorise}. */
  final ComplexMatrix weighted;

  final RegularisedGram gram;
  private final ComplexMatrix direct;

  Uplink(Problem problem) {
    direct = problem.channels().direct();
    users = direct.rows();
    antennas = direct.columns();
    weights = problem.weightArray();
    channel = new ComplexMatrix(users, antennas);
    weighted = new ComplexMatrix(users, antennas);
    gram = new RegularisedGram(users);
  }

  /** Builds the channel afresh for a setting. */
  void load(Channels channels, Setting setting) {
    channel.setAll(direct);
    for (int n = 0; n < setting.picks.length; n++) {
      add(channels, channels.row(n, setting.picks[n]), setting.thetaRe[n], setting.thetaIm[n]);
    }
  }

  /** Adds θ·conj(g)·hᵀ for one row of the channels. */
  void add(Channels channels, int row, double thetaRe, double thetaIm) {
    double[] hRe = channels.h().re();
    double[] hIm = channels.h().im();
    double[] re = channel.re();
    double[] im = channel.im();
    for (int k = 0; k < users; k++) {
      double gRe = channels.g().re(row, k);
      double gIm = channels.g().im(row, k);
      double gainRe = thetaRe * gRe + thetaIm * gIm;
      double gainIm = thetaIm * gRe - thetaRe * gIm;
      for (int m = 0, to = k * antennas, from = row * antennas; m < antennas; m++, to++, from++) {
        re[to] += gainRe * hRe[from] - gainIm * hIm[from];
        im[to] += gainRe * hIm[from] + gainIm * hRe[from];
      }
    }
  }

  /** Computes B and E from the channel as it now is. */
  void factorise(double[] amplitudes) {
    for (int k = 0; k < users; k++) {
      for (int at = k * antennas; at < (k + 1) * antennas; at++) {
        weighted.re()[at] = amplitudes[k] * channel.re()[at];
        weighted.im()[at] = amplitudes[k] * channel.im()[at];
      }
    }
    gram.update(weighted);
  }

  /** Eₖₖ, user k's mean square error. */
  double error(int user) {
    return gram.inverse().re(user, user);
  }

  /** The weighted sum rate in nats. */
  double value() {
    double sum = 0;
    for (int k = 0; k < users; k++) {
      sum += weights[k] * Math.log1p(gram.inverseDeficit(k) / error(k));
    }
    return sum;
  }

  /** What user k's own rate gains, weighted, for each unit of ln pₖ. */
  double benefit(int user) {
    return weights[user] * gram.inverseDeficit(user);
  }

  /** What the other users' rates lose, weighted, for each unit of ln pₖ. */
  double harm(int user) {
    double sum = 0;
    for (int j = 0; j < users; j++) {
      sum += j == user ? 0 : weights[j] * gram.inverse().abs2(j, user) / error(j);
    }
    return sum;
  }

  /** The slope of the value against ln P: the natural scale of gains at any SNR. */
  double sensitivity() {
    double sum = 0;
    for (int k = 0; k < users; k++) {
      sum += benefit(k) - harm(k);
    }
    return Math.max(0, sum);
  }
}
