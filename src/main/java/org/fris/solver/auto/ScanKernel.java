package org.fris.solver.auto;

/**
 * Estimates, for many candidates of an element at once, what a move there would gain. The estimate
 * only ranks them.
 *
 * <p>It evaluates the formulas of {@link MoveRating} in single precision, at the first-order phase
 * or at the best of a few states, with ln(E/E₀) = 2·atanh z, z = (E − E₀)/(E + E₀), cut to three
 * terms. All kernels round alike, so an answer does not depend on which one ran.
 */
interface ScanKernel {
  /** Keeps 0/0 out of a phase that has no direction. */
  float TINY = 1e-37f;

  /**
   * Overwrites the first {@code slots} gains, in nats, and perhaps the rest of their last block.
   */
  void scan(CandidateTable table, int slots, float[] gains);
}
