package org.lpc2jvm.runtime.internal.efun.math;

import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcError;

/** Functions of numbers. */
public final class MathEfuns implements EfunPackage {
  private static final double LN_2 = 0.6931471805599453;

  @Efun(value = "mixed abs(int|float x)", in = "contrib", doc = "The number without its sign.")
  public static Object abs(Object x) {
    if (x instanceof Long number) {
      return Math.abs(number);
    }
    return x instanceof Double number ? (Object) Math.abs(number) : x;
  }

  @Efun(value = "float cos(float x)", in = "math", doc = "The cosine of an angle in radians.")
  public static double cos(double x) {
    return Math.cos(x);
  }

  @Efun(value = "float sin(float x)", in = "math", doc = "The sine of an angle in radians.")
  public static double sin(double x) {
    return Math.sin(x);
  }

  @Efun(value = "float tan(float x)", in = "math", doc = "The tangent of an angle in radians.")
  public static double tan(double x) {
    return Math.tan(x);
  }

  @Efun(
      value = "float asin(float x)",
      in = "math",
      doc = "The arc sine, in radians, of a number from -1 to 1.")
  public static double asin(double x) {
    return Math.asin(withinOne(x, "asin"));
  }

  @Efun(
      value = "float acos(float x)",
      in = "math",
      doc = "The arc cosine, in radians, of a number from -1 to 1.")
  public static double acos(double x) {
    return Math.acos(withinOne(x, "acos"));
  }

  @Efun(value = "float atan(float x)", in = "math", doc = "The arc tangent, in radians.")
  public static double atan(double x) {
    return Math.atan(x);
  }

  @Efun(
      value = "float sqrt(float|int x)",
      in = "math",
      doc = "The square root of a number that is not negative.")
  public static double sqrt(double x) {
    if (x < 0) {
      throw outOfDomain("sqrt", "< 0.0");
    }
    return Math.sqrt(x);
  }

  @Efun(
      value = "float log(float x)",
      in = "math",
      doc = "The natural logarithm of a positive number.")
  public static double log(double x) {
    return Math.log(positive(x, "log"));
  }

  @Efun(
      value = "float log10(float|int x)",
      in = "math",
      doc = "The logarithm to base 10 of a positive number.")
  public static double log10(double x) {
    return Math.log10(positive(x, "log10"));
  }

  @Efun(
      value = "float log2(float|int x)",
      in = "math",
      doc = "The logarithm to base 2 of a positive number.")
  public static double log2(double x) {
    // Taking the exponent out first makes the result exact for powers of two.
    int exponent = Math.getExponent(positive(x, "log2") * Math.sqrt(2));
    return exponent + Math.log(Math.scalb(x, -exponent)) / LN_2;
  }

  @Efun(
      value = "float pow(float|int x, float|int y)",
      in = "math",
      doc = "`x` to the power of `y`.")
  public static double pow(double x, double y) {
    // C, unlike Java, gives 1 for these.
    return x == 1 || (x == -1 && Double.isInfinite(y)) ? 1 : Math.pow(x, y);
  }

  @Efun(value = "float exp(float x)", in = "math", doc = "e to the power of `x`.")
  public static double exp(double x) {
    return Math.exp(x);
  }

  @Efun(
      value = "float floor(float x)",
      in = "math",
      doc = "The greatest whole number that is not above `x`.")
  public static double floor(double x) {
    return Math.floor(x);
  }

  @Efun(
      value = "float ceil(float x)",
      in = "math",
      doc = "The least whole number that is not below `x`.")
  public static double ceil(double x) {
    return Math.ceil(x);
  }

  @Efun(
      value = "float round(float x)",
      in = "math",
      doc = "The nearest whole number; a half goes away from 0.")
  public static double round(double x) {
    double size = Math.abs(x);
    double whole = Math.floor(size);
    return Math.copySign(size - whole >= 0.5 ? whole + 1 : whole, x);
  }

  private static double withinOne(double x, String efun) {
    if (Math.abs(x) > 1) {
      throw outOfDomain(efun, x < 0 ? "< -1.0" : "> 1.0");
    }
    return x;
  }

  private static double positive(double x, String efun) {
    if (x <= 0) {
      throw outOfDomain(efun, "<= 0.0");
    }
    return x;
  }

  private static LpcError outOfDomain(String efun, String condition) {
    return new LpcError("math: " + efun + "(x) with (x " + condition + ")\n");
  }
}
