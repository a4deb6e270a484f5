package org.fris.solver.alternating;

/** Looks for a better place for one element in its subarea. */
interface SiteSearch {
  /** The number of inner iterations of one search. */
  int iterations();

  /**
   * Returns the best site found that keeps the spacing, which is {@code current} where none is
   * better.
   *
   * @param surface with the element lifted
   * @param rates overwritten with the best rate after each inner iteration
   */
  Site search(MovingSurface surface, Site current, double[] rates);
}
