package org.fris.linalg;

import java.util.Arrays;

/**
 * A dense complex matrix, row-major, with real and imaginary parts in separate arrays. The arrays
 * are shared with the caller, not copied, so that kernels can work on them in place.
 */
public final class ComplexMatrix {
  private final int rows;
  private final int columns;
  private final double[] re;
  private final double[] im;

  /** A matrix of zeros. */
  public ComplexMatrix(int rows, int columns) {
    this(
        rows,
        columns,
        new double[Math.multiplyExact(rows, columns)],
        new double[Math.multiplyExact(rows, columns)]);
  }

  /** A view of the given arrays. */
  public ComplexMatrix(int rows, int columns, double[] re, double[] im) {
    if (re.length != (long) rows * columns || im.length != re.length) {
      throw new IllegalArgumentException(
          "%d real and %d imaginary parts do not fill %d×%d"
              .formatted(re.length, im.length, rows, columns));
    }
    this.rows = rows;
    this.columns = columns;
    this.re = re;
    this.im = im;
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public double[] re() {
    return re;
  }

  public double re(int row, int column) {
    return re[row * columns + column];
  }

  public double[] im() {
    return im;
  }

  public double im(int row, int column) {
    return im[row * columns + column];
  }

  /** The squared magnitude of one entry. */
  public double abs2(int row, int column) {
    int at = row * columns + column;
    return re[at] * re[at] + im[at] * im[at];
  }

  public void set(int row, int column, double real, double imaginary) {
    re[row * columns + column] = real;
    im[row * columns + column] = imaginary;
  }

  /** Overwrites one row with a row of {@code source}. */
  public void setRow(int row, ComplexMatrix source, int sourceRow) {
    System.arraycopy(source.re, sourceRow * columns, re, row * columns, columns);
    System.arraycopy(source.im, sourceRow * columns, im, row * columns, columns);
  }

  /** Overwrites every entry with that of {@code source}, which has the same shape. */
  public void setAll(ComplexMatrix source) {
    System.arraycopy(source.re, 0, re, 0, re.length);
    System.arraycopy(source.im, 0, im, 0, im.length);
  }

  public void clear() {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
  }

  public ComplexMatrix copy() {
    return new ComplexMatrix(rows, columns, re.clone(), im.clone());
  }

  public ComplexMatrix scaled(double factor) {
    ComplexMatrix result = new ComplexMatrix(rows, columns);
    for (int i = 0; i < re.length; i++) {
      result.re[i] = re[i] * factor;
      result.im[i] = im[i] * factor;
    }
    return result;
  }

  /** The conjugate transpose. */
  public ComplexMatrix adjoint() {
    ComplexMatrix result = new ComplexMatrix(/* rows= */ columns, /* columns= */ rows);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        result.set(j, i, re(i, j), -im(i, j));
      }
    }
    return result;
  }

  /** The product in plain Java, which beats a native call on small matrices. */
  public ComplexMatrix times(ComplexMatrix right) {
    ComplexMatrix product = new ComplexMatrix(rows, right.columns);
    times(right, product);
    return product;
  }

  /** Overwrites {@code product}, which must be neither factor. */
  public void times(ComplexMatrix right, ComplexMatrix product) {
    if (columns != right.rows) {
      throw new IllegalArgumentException(
          "cannot multiply %d×%d by %d×%d".formatted(rows, columns, right.rows, right.columns));
    }
    int width = right.columns;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < width; j++) {
        double sumRe = 0;
        double sumIm = 0;
        for (int p = 0, a = i * columns, b = j; p < columns; p++, a++, b += width) {
          sumRe += re[a] * right.re[b] - im[a] * right.im[b];
          sumIm += re[a] * right.im[b] + im[a] * right.re[b];
        }
        product.re[i * width + j] = sumRe;
        product.im[i * width + j] = sumIm;
      }
    }
  }

  /** The squared Frobenius norm. */
  public double normSquared() {
    return energy(0, re.length);
  }

  public double rowNormSquared(int row) {
    return energy(row * columns, (row + 1) * columns);
  }

  public double columnNormSquared(int column) {
    double sum = 0;
    for (int row = 0; row < rows; row++) {
      sum += abs2(row, column);
    }
    return sum;
  }

  private double energy(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += re[i] * re[i] + im[i] * im[i];
    }
    return sum;
  }
}
