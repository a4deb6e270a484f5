package org.fris.solver.auto;

import java.util.stream.IntStream;
import org.fris.linalg.ComplexMatrix;

/**
 * From uplink powers to the precoder with the same SINRs and total power (Schubert and Boche,
 * 2004). The beams are the uplink's MMSE filters, and the downlink powers solve one linear system.
 */
final class Downlink {
  /** A user with less than this share of the best rate is switched off. */
  private static final double NEGLIGIBLE = 1e-12;

  private Downlink() {}

  /** The M×K precoder for the uplink's present channel, which spends {@code power} or nothing. */
  static ComplexMatrix precoder(Uplink uplink, double[] amplitudes, double power) {
    uplink.factorise(amplitudes);
    ComplexMatrix beams = uplink.gram.inverse().times(uplink.weighted).adjoint();
    double best = IntStream.range(0, uplink.users).mapToDouble(uplink::benefit).max().orElseThrow();
    int[] served =
        IntStream.range(0, uplink.users)
            .filter(k -> uplink.benefit(k) > NEGLIGIBLE * best && beams.columnNormSquared(k) > 0)
            .toArray();
    ComplexMatrix precoder = new ComplexMatrix(uplink.antennas, uplink.users);
    for (int k : served) {
      scaleColumn(beams, k, 1 / Math.sqrt(beams.columnNormSquared(k)), precoder);
    }
    double[] powers = powers(uplink.channel.times(precoder), amplitudes, served);
    for (int i = 0; i < served.length; i++) {
      scaleColumn(precoder, served[i], Math.sqrt(powers[i]), precoder);
    }
    double spent = precoder.normSquared();
    return spent > 0 ? precoder.scaled(Math.sqrt(power / spent)) : precoder;
  }

  /**
   * With Ψₖₗ = |fₖ·beamₗ|², equal SINRs on both links mean qₖ·(1 + Σ_{l≠k} pₗ·Ψₗₖ) − pₖ·Σ_{l≠k}
   * qₗ·Ψₖₗ = pₖ. Each column of that system sums to 1, so its pivots can be had without a
   * subtraction (Grassmann, Taksar and Heyman, 1985), and the powers stay positive and accurate at
   * any SNR.
   */
  private static double[] powers(ComplexMatrix gains, double[] amplitudes, int[] served) {
    int size = served.length;
    double[][] coupling = new double[size][size];
    double[] columnSums = new double[size];
    double[] powers = new double[size];
    for (int i = 0; i < size; i++) {
      powers[i] = amplitudes[served[i]] * amplitudes[served[i]];
      columnSums[i] = 1;
      for (int j = 0; j < size; j++) {
        coupling[i][j] = powers[i] * gains.abs2(served[i], served[j]);
      }
    }
    double[] pivots = new double[size];
    for (int p = 0; p < size; p++) {
      pivots[p] = columnSums[p];
      for (int i = p + 1; i < size; i++) {
        pivots[p] += coupling[i][p];
      }
      for (int i = p + 1; i < size; i++) {
        powers[i] += coupling[i][p] / pivots[p] * powers[p];
        columnSums[i] += coupling[p][i] / pivots[p] * columnSums[p];
        for (int j = p + 1; j < size; j++) {
          coupling[i][j] += coupling[i][p] / pivots[p] * coupling[p][j];
        }
      }
    }
    for (int p = size - 1; p >= 0; p--) {
      for (int j = p + 1; j < size; j++) {
        powers[p] += coupling[p][j] * powers[j];
      }
      powers[p] /= pivots[p];
    }
    return powers;
  }

  private static void scaleColumn(ComplexMatrix from, int column, double factor, ComplexMatrix to) {
    for (int m = 0; m < from.rows(); m++) {
      to.set(m, column, factor * from.re(m, column), factor * from.im(m, column));
    }
  }

  /**
   * The way back: uplink amplitudes, in proportion, for a precoder. At a stationary point pₖ is
   * weightₖ·SINRₖ/(all that user k receives), up to a common factor.
   */
  static void uplinkAmplitudes(Uplink uplink, ComplexMatrix precoder, double[] amplitudes) {
    ComplexMatrix received = uplink.channel.times(precoder);
    for (int k = 0; k < uplink.users; k++) {
      double disturbance = 1;
      for (int other = 0; other < uplink.users; other++) {
        disturbance += other == k ? 0 : received.abs2(k, other);
      }
      double signal = received.abs2(k, k);
      amplitudes[k] = Math.sqrt(uplink.weights[k] * signal / disturbance / (signal + disturbance));
    }
  }
}
