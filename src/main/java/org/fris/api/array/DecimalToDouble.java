package org.fris.api.array;

import java.math.BigInteger;

/**
 * Rounds m·10^q to the nearest double with one 64-bit product, after D. Lemire, "Number parsing at
 * a gigabyte per second" (2021). It declines the rare cases that one product cannot settle.
 */
final class DecimalToDouble {
  /** Between these, m·10^q is a normal double for every 64-bit m. */
  private static final int LEAST_POWER = -300;

  private static final int MOST_POWER = 280;
  private static final int FRACTION_BITS = 52;

  /** 10^q is (SIGNIFICANDS[i] + ε)·2^EXPONENTS[i], with 0 ≤ ε < 1 and i = q − LEAST_POWER. */
  private static final long[] SIGNIFICANDS = new long[MOST_POWER - LEAST_POWER + 1];

  private static final int[] EXPONENTS = new int[SIGNIFICANDS.length];

  static {
    int headroom = 1100;
    for (int q = LEAST_POWER; q <= MOST_POWER; q++) {
      BigInteger power = BigInteger.TEN.pow(Math.abs(q));
      BigInteger scaled =
          q < 0 ? BigInteger.ONE.shiftLeft(headroom).divide(power) : power.shiftLeft(headroom);
      int excess = scaled.bitLength() - Long.SIZE;
      SIGNIFICANDS[q - LEAST_POWER] = scaled.shiftRight(excess).longValue();
      EXPONENTS[q - LEAST_POWER] = excess - headroom;
    }
  }

  private DecimalToDouble() {}

  /** The bits of the double for an unsigned m, or −1 where this method declines. */
  static long bits(long m, int q) {
    if (m == 0) {
      return 0;
    }
    if (q < LEAST_POWER || q > MOST_POWER) {
      return -1;
    }
    int zeros = Long.numberOfLeadingZeros(m);
    long normalised = m << zeros;
    long power = SIGNIFICANDS[q - LEAST_POWER];
    // The unsigned product's upper half, as both factors have their top bit set. The true value
    // lies in [high, high + 2).
    long high = Math.multiplyHigh(normalised, power) + normalised + power;
    int dropped = Long.SIZE - FRACTION_BITS - 2 + (int) (high >>> 63);
    long half = 1L << (dropped - 1);
    if (((high + 1 - half) & (2 * half - 2)) == 0) {
      return -1;
    }
    long significand = ((high >>> (dropped - 1)) + 1) >>> 1;
    int exponent = EXPONENTS[q - LEAST_POWER] + Long.SIZE - zeros + dropped + FRACTION_BITS;
    // The significand's leading one adds the last 1 of the bias, and a carry if it rounded up.
    return ((long) (exponent + Double.MAX_EXPONENT - 1) << FRACTION_BITS) + significand;
  }
}
