package org.fris.solver.auto;

import org.fris.linalg.ComplexMatrix;

/**
 * The uplink's value and its slopes. With T = diag(√p)·E·diag(weightₖ/Eₖₖ)·E·B, a change dF of the
 * channel changes the value by 2·Re tr(Tᴴ·dF).
 */
final class DualGradient {
  private final Uplink uplink;
  private final ComplexMatrix filter;
  private final ComplexMatrix slope;
  private double pairingRe;
  private double pairingIm;

  DualGradient(Uplink uplink) {
    this.uplink = uplink;
    filter = new ComplexMatrix(uplink.users, uplink.antennas);
    slope = new ComplexMatrix(uplink.users, uplink.antennas);
  }

  /**
   * Prepares the slopes at the uplink's present channel, and returns the value there.
   *
   * @param byAmplitude overwritten with the slope along each √pₖ
   */
  double update(double[] amplitudes, double[] byAmplitude) {
    uplink.factorise(amplitudes);
    ComplexMatrix inverse = uplink.gram.inverse();
    inverse.times(uplink.weighted, filter);
    for (int k = 0; k < uplink.users; k++) {
      scaleRow(filter, k, uplink.weights[k] / uplink.error(k));
    }
    inverse.times(filter, slope);
    ComplexMatrix f = uplink.channel;
    for (int k = 0; k < uplink.users; k++) {
      double sum = 0;
      for (int m = 0; m < uplink.antennas; m++) {
        sum += slope.re(k, m) * f.re(k, m) + slope.im(k, m) * f.im(k, m);
      }
      byAmplitude[k] = 2 * sum;
      scaleRow(slope, k, amplitudes[k]);
    }
    return uplink.value();
  }

  /** The slope along the phase of an element that reflects by θ between these rows. */
  double byPhase(ComplexMatrix h, ComplexMatrix g, int row, double thetaRe, double thetaIm) {
    pair(h, row, g, row);
    return -2 * (thetaRe * pairingIm + thetaIm * pairingRe);
  }

  /** The slope along dF = θ·conj(g)·hᵀ, for any row of each. */
  double along(
      ComplexMatrix h, int rowH, ComplexMatrix g, int rowG, double thetaRe, double thetaIm) {
    pair(h, rowH, g, rowG);
    return 2 * (thetaRe * pairingRe - thetaIm * pairingIm);
  }

  /** tr(Tᴴ·conj(g)·hᵀ). */
  private void pair(ComplexMatrix h, int rowH, ComplexMatrix g, int rowG) {
    double[] hRe = h.re();
    double[] hIm = h.im();
    double[] tRe = slope.re();
    double[] tIm = slope.im();
    int antennas = uplink.antennas;
    double totalRe = 0;
    double totalIm = 0;
    for (int k = 0; k < uplink.users; k++) {
      double re = 0;
      double im = 0;
      for (int m = 0, t = k * antennas, at = rowH * antennas; m < antennas; m++, t++, at++) {
        re += tRe[t] * hRe[at] + tIm[t] * hIm[at];
        im += tRe[t] * hIm[at] - tIm[t] * hRe[at];
      }
      totalRe += re * g.re(rowG, k) + im * g.im(rowG, k);
      totalIm += im * g.re(rowG, k) - re * g.im(rowG, k);
    }
    pairingRe = totalRe;
    pairingIm = totalIm;
  }

  private static void scaleRow(ComplexMatrix matrix, int row, double factor) {
    for (int m = 0; m < matrix.columns(); m++) {
      matrix.set(row, m, factor * matrix.re(row, m), factor * matrix.im(row, m));
    }
  }
}
