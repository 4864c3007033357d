package org.lpc2jvm.runtime.internal.efun.math;

import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Values;

/**
 * Arrays of numbers as vectors. Sums run from the last item, so that they round as FluffOS's do.
 */
public final class VectorEfuns implements EfunPackage {
  @Efun(value = "float norm(int*|float* vector)", in = "math", doc = "The length of a vector.")
  public static double norm(LpcArray vector) {
    double[] numbers = numbers(vector, "norm: invalid argument 1.\n");
    return Math.sqrt(dot(numbers, numbers));
  }

  @Efun(
      value = "float dotprod(int*|float* a, int*|float* b)",
      in = "math",
      doc = "The dot product of two vectors.")
  public static double dotProduct(LpcArray a, LpcArray b) {
    Pair pair = Pair.of(a, b, "dotprod", "take the dotprod of");
    return dot(pair.first, pair.second);
  }

  @Efun(
      value = "float distance(int*|float* a, int*|float* b)",
      in = "math",
      doc = "The distance between two points.")
  public static double distance(LpcArray a, LpcArray b) {
    Pair pair = Pair.of(a, b, "distance", "take the distance of");
    double[] between = new double[a.size()];
    for (int i = 0; i < between.length; i++) {
      between[i] = pair.second[i] - pair.first[i];
    }
    return Math.sqrt(dot(between, between));
  }

  @Efun(
      value = "float angle(int*|float* a, int*|float* b)",
      in = "math",
      doc = "The angle between two vectors, in radians.")
  public static double angle(LpcArray a, LpcArray b) {
    Pair pair = Pair.of(a, b, "angle", "calculate the angle between");
    return Math.acos(dot(pair.first, pair.second) / (norm(a) * norm(b)));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = a.length - 1; i >= 0; i--) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static double[] numbers(LpcArray vector, String complaint) {
    double[] numbers = new double[vector.size()];
    for (int i = 0; i < numbers.length; i++) {
      Object item = vector.get(i);
      if (!(item instanceof Double || Values.isInt(item))) {
        throw new LpcError(complaint);
      }
      numbers[i] = Values.asDouble(item);
    }
    return numbers;
  }

  /** Two vectors of one size. */
  private static final class Pair {
    final double[] first;
    final double[] second;

    private Pair(double[] first, double[] second) {
      this.first = first;
      this.second = second;
    }

    static Pair of(LpcArray a, LpcArray b, String efun, String action) {
      if (a.size() != b.size()) {
        throw new LpcError(efun + ": cannot " + action + " vectors of different sizes.\n");
      }
      double[] second = numbers(b, efun + ": invalid arg 2.\n");
      return new Pair(numbers(a, efun + ": invalid arg 1.\n"), second);
    }
  }
}
