package org.fris.solver.auto.scan;

import java.util.Arrays;

/**
 * A radix sort. It has no branch to mispredict, which made a comparison sort of the candidates a
 * sixth of a warm start's search.
 */
final class Ranking {
  private static final int DIGITS = 1 << Byte.SIZE;

  private Ranking() {}

  /** The indices of values that are not negative, from the largest. Equal ones keep their order. */
  static int[] falling(float[] values) {
    int[] order = new int[values.length];
    for (int index = 0; index < order.length; index++) {
      order[index] = index;
    }
    int[] next = new int[values.length];
    int[] starts = new int[DIGITS];
    for (int shift = 0; shift < Float.SIZE; shift += Byte.SIZE) {
      Arrays.fill(starts, 0);
      for (float value : values) {
        starts[digit(value, shift)]++;
      }
      for (int digit = DIGITS - 1, before = 0; digit >= 0; digit--) {
        int count = starts[digit];
        starts[digit] = before;
        before += count;
      }
      for (int index : order) {
        next[starts[digit(values[index], shift)]++] = index;
      }
      int[] spent = order;
      order = next;
      next = spent;
    }
    return order;
  }

  /** Floats that are not negative sort as their bits do. */
  private static int digit(float value, int shift) {
    return (Float.floatToRawIntBits(value) >>> shift) & (DIGITS - 1);
  }
}
