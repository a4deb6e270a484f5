package org.fris.model;

import org.fris.linalg.ComplexMatrix;

/**
 * Everything that the surface and the base station are told.
 *
 * @param precoder W, M×K, in the units of the problem's power
 */
public record Configuration(Placement placement, Reflection reflection, ComplexMatrix precoder) {
  public Configuration withPrecoder(ComplexMatrix other) {
    return new Configuration(placement, reflection, other);
  }
}
