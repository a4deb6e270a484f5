package org.fris.model;

/**
 * The size of a problem.
 *
 * @param elements N, the surface's elements
 * @param candidates L, the positions that each element can take
 * @param antennas M, the base station's antennas
 * @param users K, the single-antenna users
 */
public record Dimensions(int elements, int candidates, int antennas, int users) {
  /** Whether one antenna serves one user, the case that has an exact solution. */
  public boolean isSingleLink() {
    return antennas == 1 && users == 1;
  }
}
