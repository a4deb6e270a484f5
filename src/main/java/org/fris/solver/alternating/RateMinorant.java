package org.fris.solver.alternating;

/**
 * A concave bound below the weighted sum rate that touches it at given received powers. A user's
 * rate is log(1 + signal + interference) − log(1 + interference); the bound keeps the first term
 * and replaces the second by its tangent.
 */
final class RateMinorant implements UnitDiagonalSdp.Utility {
  private final SumRate objective;
  private final double[] anchors;

  RateMinorant(SumRate objective, double[] powers) {
    this.objective = objective;
    anchors = new double[objective.users()];
    for (int k = 0; k < anchors.length; k++) {
      anchors[k] = objective.interference(powers, k);
    }
  }

  @Override
  public double evaluate(double[] powers, double[] slopes) {
    int users = anchors.length;
    double value = 0;
    for (int k = 0; k < users; k++) {
      double price = 1 / (1 + anchors[k]);
      double signal = objective.signal(powers, k);
      double interference = objective.interference(powers, k);
      double rise = interference - anchors[k];
      double weight = objective.weight(k);
      value +=
          weight
              * (SumRate.log2OnePlus((signal + rise) * price)
                  - SumRate.BITS_PER_NAT * rise * price);
      double gain = weight * SumRate.BITS_PER_NAT / (1 + signal + interference);
      for (int l = 0; l < users; l++) {
        slopes[k * users + l] = l == k ? gain : -gain * (signal + rise) * price;
      }
    }
    return value;
  }
}
