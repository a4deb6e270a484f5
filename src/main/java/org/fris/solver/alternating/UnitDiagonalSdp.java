package org.fris.solver.alternating;

import java.util.SplittableRandom;
import org.fris.linalg.ComplexGaussian;
import org.fris.linalg.ComplexMatrix;
import org.fris.linalg.DiagonalPlusLowRank;
import org.fris.linalg.Lbfgs;
import org.fris.linalg.NativeAlgebra;
import org.fris.solver.Budget;

/**
 * Maximises a concave function f of the powers diag(AVAᴴ) over V ⪰ 0 with diag V = 1.
 *
 * <p>V is held as YYᴴ with unit rows (Burer and Monteiro), which keeps it feasible and small. The
 * search over Y is not convex, so each result is checked on the dual: with C = ∇f(V) and λ =
 * diag(CV), if diag(λ) + εI − C ⪰ 0 then no feasible V is better by more than nε. While the check
 * fails, Y gets more columns and the search goes on.
 */
final class UnitDiagonalSdp {
  private static final int MAX_ATTEMPTS = 8;
  private static final int MAX_STEPS = 500;

  /** Large enough to leave a saddle, small enough to stay near the point reached. */
  private static final double NEW_COLUMN_SIZE = 0.1;

  /** A concave function of the powers. */
  @FunctionalInterface
  interface Utility {
    /** Returns the value and overwrites {@code slopes} with its derivatives. */
    double evaluate(double[] powers, double[] slopes);
  }

  /**
   * The point reached.
   *
   * @param factor Y, with unit rows
   * @param certified whether the dual check proves the value to be within the gap asked for
   */
  record Result(ComplexMatrix factor, double value, boolean certified) {}

  private final ComplexMatrix paths;
  private final ComplexMatrix pathsAdjoint;
  private final int size;
  private final SplittableRandom random;
  private final Budget budget;

  /** For the m×n matrix A. */
  UnitDiagonalSdp(ComplexMatrix paths, SplittableRandom random, Budget budget) {
    this.paths = paths;
    this.pathsAdjoint = paths.adjoint();
    this.size = paths.columns();
    this.random = random;
    this.budget = budget;
  }

  /**
   * Returns a point that is no worse than {@code start}.
   *
   * @param start Y, n×r with unit rows
   * @param gap the distance from the optimum to prove, as a share of the value
   */
  Result maximise(Utility utility, ComplexMatrix start, double gap) {
    // Some optimum has rank at most √n, and one more column rules out false local optima.
    int maxRank = Math.min(size, (int) Math.sqrt(size) + 1);
    ComplexMatrix best = start;
    double bestValue = utility.evaluate(powers(start), new double[paths.rows()]);
    ComplexMatrix factor = start;
    double tolerance = gap * 1e-3;
    for (int attempt = 0; attempt < MAX_ATTEMPTS && !budget.isSpent(); attempt++) {
      if (attempt > 0) {
        factor = widened(factor, Math.min(maxRank, 2 * factor.columns()));
        tolerance /= 4;
      }
      Ascent ascent = new Ascent(utility, factor.columns());
      double value = ascent.climb(factor, tolerance);
      factor = ascent.factor;
      if (value >= bestValue) {
        best = factor;
        bestValue = value;
      }
      if (!budget.isSpent() && isWithin(utility, factor, gap * Math.abs(value))) {
        return new Result(best, bestValue, true);
      }
    }
    return new Result(best, bestValue, false);
  }

  /** diag(AVAᴴ) for V = YYᴴ. */
  double[] powers(ComplexMatrix factor) {
    return rowPowers(NativeAlgebra.multiply(paths, factor));
  }

  /** Whether the dual check proves that nothing feasible beats YYᴴ by more than {@code gap}. */
  boolean isWithin(Utility utility, ComplexMatrix factor, double gap) {
    double[] slopes = new double[paths.rows()];
    ComplexMatrix amplitudes = NativeAlgebra.multiply(paths, factor);
    utility.evaluate(rowPowers(amplitudes), slopes);
    ComplexMatrix pull = pull(amplitudes, slopes);
    double[] multipliers = new double[size];
    for (int i = 0; i < size; i++) {
      multipliers[i] = rowProduct(pull, factor, i) + gap / size + Double.MIN_NORMAL;
    }
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] = -slopes[j];
    }
    return new DiagonalPlusLowRank(multipliers, pathsAdjoint, slopes)
        .isPositiveDefinite(budget::isSpent);
  }

  /** CY, from AY, which it overwrites. */
  private ComplexMatrix pull(ComplexMatrix amplitudes, double[] slopes) {
    Scale.rows(amplitudes, slopes);
    return NativeAlgebra.multiply(pathsAdjoint, amplitudes);
  }

  private ComplexMatrix widened(ComplexMatrix factor, int rank) {
    if (rank <= factor.columns()) {
      return factor;
    }
    double scale = NEW_COLUMN_SIZE / Math.sqrt(rank - factor.columns());
    ComplexMatrix wider = ComplexGaussian.matrix(random, size, rank).scaled(scale);
    for (int i = 0; i < size; i++) {
      for (int c = 0; c < factor.columns(); c++) {
        wider.set(i, c, factor.re(i, c), factor.im(i, c));
      }
    }
    return wider;
  }

  private static double[] rowPowers(ComplexMatrix amplitudes) {
    double[] powers = new double[amplitudes.rows()];
    for (int j = 0; j < powers.length; j++) {
      powers[j] = amplitudes.rowNormSquared(j);
    }
    return powers;
  }

  private static double rowProduct(ComplexMatrix a, ComplexMatrix b, int row) {
    double sum = 0;
    for (int at = row * a.columns(); at < (row + 1) * a.columns(); at++) {
      sum += a.re()[at] * b.re()[at] + a.im()[at] * b.im()[at];
    }
    return sum;
  }

  /** −f over free rows of one length, each of which stands for the unit row in its direction. */
  final class Ascent implements Lbfgs.Objective {
    private final Utility utility;
    private final ComplexMatrix factor;
    private final double[] reciprocalNorms = new double[size];
    private final double[] slopes = new double[paths.rows()];
    private final int entries;

    Ascent(Utility utility, int rank) {
      this.utility = utility;
      factor = new ComplexMatrix(size, rank);
      entries = size * rank;
    }

    /** Leaves the point reached in {@code factor} and returns f there. */
    private double climb(ComplexMatrix from, double tolerance) {
      double[] x = new double[2 * entries];
      System.arraycopy(from.re(), 0, x, 0, entries);
      System.arraycopy(from.im(), 0, x, entries, entries);
      double loss = new Lbfgs(x.length).minimise(this, x, MAX_STEPS, tolerance, budget::isSpent);
      load(x);
      return -loss;
    }

    /** {@code x} holds the real parts of the rows and then their imaginary parts. */
    @Override
    public double evaluate(double[] x, double[] gradient) {
      load(x);
      ComplexMatrix amplitudes = NativeAlgebra.multiply(paths, factor);
      double value = utility.evaluate(rowPowers(amplitudes), slopes);
      ComplexMatrix pull = pull(amplitudes, slopes);
      for (int i = 0, at = 0; i < size; i++) {
        double radial = rowProduct(pull, factor, i);
        double scale = -2 * reciprocalNorms[i];
        for (int c = 0; c < factor.columns(); c++, at++) {
          gradient[at] = scale * (pull.re()[at] - radial * factor.re()[at]);
          gradient[entries + at] = scale * (pull.im()[at] - radial * factor.im()[at]);
        }
      }
      return -value;
    }

    private void load(double[] x) {
      System.arraycopy(x, 0, factor.re(), 0, entries);
      System.arraycopy(x, entries, factor.im(), 0, entries);
      for (int i = 0; i < size; i++) {
        reciprocalNorms[i] = 1 / Math.sqrt(factor.rowNormSquared(i));
      }
      Scale.rows(factor, reciprocalNorms);
    }
  }
}
