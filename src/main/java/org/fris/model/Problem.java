package org.fris.model;

import java.util.List;
import org.fris.linalg.ComplexMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Maximise Σₖ weightₖ·log₂(1 + SINRₖ) over positions, reflections and a precoder with ‖W‖² ≤ P.
 *
 * @param power P
 * @param noise σ², in the unit of {@code power}
 * @param weights one for each user, none negative
 * @param start a feasible configuration to improve on
 */
public record Problem(
    Channels channels,
    double power,
    double noise,
    List<Double> weights,
    Hardware hardware,
    @Nullable Configuration start) {

  public Problem {
    if (weights.size() != channels.g().columns()) {
      throw new IllegalArgumentException("each user needs one weight");
    }
    if (hardware.minSpacing() > 0 && channels.positions() == null) {
      throw new IllegalArgumentException("a spacing needs positions");
    }
    if (hardware.continuous() && channels.field() == null) {
      throw new IllegalArgumentException("continuous positions need a channel field");
    }
  }

  public Dimensions dimensions() {
    return channels.dimensions();
  }

  /** A fresh array of the weights, for kernels. */
  public double[] weightArray() {
    return weights.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** How many elements may be placed otherwise than in the start: all, where there is none. */
  public int movesAllowed() {
    int elements = channels.elements();
    return start == null ? elements : Math.min(elements, hardware.maxMoves());
  }

  public Problem withStart(@Nullable Configuration other) {
    return new Problem(channels, power, noise, weights, hardware, other);
  }

  public Problem withPower(double other) {
    return new Problem(channels, other, noise, weights, hardware, start);
  }

  public Problem withChannels(Channels other) {
    return new Problem(other, power, noise, weights, hardware, start);
  }

  /** The problem of phases and precoder alone, with the elements held in a placement. */
  public Problem fixedAt(Placement placement) {
    Hardware fixed = new Hardware(0, hardware.states(), Hardware.UNLIMITED_MOVES, false);
    return new Problem(channels.at(placement), power, noise, weights, fixed, null);
  }

  /** The K×M channel that the precoder sees. */
  public ComplexMatrix effectiveChannel(Placement placement, Reflection reflection) {
    return channels.at(placement).effective(reflection.coefficients());
  }

  /** The rates of a configuration, straight from the definition. */
  public Rates rates(Configuration configuration) {
    ComplexMatrix f = effectiveChannel(configuration.placement(), configuration.reflection());
    return Rates.of(f, configuration.precoder(), noise, weights);
  }
}
