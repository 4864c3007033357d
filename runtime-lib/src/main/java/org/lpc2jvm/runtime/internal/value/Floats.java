package org.lpc2jvm.runtime.internal.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Floats as C's {@code printf} writes them. */
public final class Floats {
  private static final int DEFAULT_PRECISION = 6;
  private static final int LOWEST_PLAIN_EXPONENT = -4;
  private static final long[] POWERS_OF_TEN = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};

  /** Below this, scaling a float errs too little to move it across {@link #CLEAR_OF_A_TIE}. */
  private static final double QUICK_LIMIT = 1e12;

  private static final double CLEAR_OF_A_TIE = 0.499;

  private Floats() {}

  /** A float's whole part. As in C on x86, one that no int can hold gives the lowest int. */
  public static long truncate(double number) {
    return Math.abs(number) < 0x1p63 ? (long) number : Long.MIN_VALUE;
  }

  /** {@code %f}: what adding a float to a string gives. */
  public static String fixed(double value) {
    return fixed(value, DEFAULT_PRECISION);
  }

  /** {@code %.Nf}. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return special(value);
    }
    if (decimals > 0 && decimals < POWERS_OF_TEN.length) {
      long unit = POWERS_OF_TEN[decimals];
      double scaled = Math.abs(value) * unit;
      long rounded = Math.round(scaled);
      if (scaled < QUICK_LIMIT && Math.abs(scaled - rounded) < CLEAR_OF_A_TIE) {
        String fraction = Long.toString(unit + rounded % unit).substring(1);
        return sign(value) + rounded / unit + "." + fraction;
      }
    }
    return sign(value)
        + new BigDecimal(Math.abs(value))
            .setScale(decimals, RoundingMode.HALF_EVEN)
            .toPlainString();
  }

  /** {@code %g}. */
  public static String general(double value) {
    return general(value, DEFAULT_PRECISION);
  }

  /** {@code %.Ng}. */
  public static String general(double value, int digits) {
    if (!Double.isFinite(value)) {
      return special(value);
    }
    int precision = Math.max(digits, 1);
    BigDecimal rounded =
        new BigDecimal(Math.abs(value))
            .round(new MathContext(precision, RoundingMode.HALF_EVEN))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= LOWEST_PLAIN_EXPONENT && exponent < precision) {
      return sign(value) + rounded.toPlainString();
    }
    return sign(value)
        + rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString()
        + (exponent < 0 ? "e-" : "e+")
        + (Math.abs(exponent) < 10 ? "0" : "")
        + Math.abs(exponent);
  }

  private static String special(double value) {
    return sign(value) + (Double.isNaN(value) ? "nan" : "inf");
  }

  private static String sign(double value) {
    return Double.doubleToRawLongBits(value) < 0 ? "-" : "";
  }
}
