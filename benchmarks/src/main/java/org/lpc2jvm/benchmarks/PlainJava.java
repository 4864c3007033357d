package org.lpc2jvm.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/** Five of the benchmarks in Java with primitive types: the limit for compiled LPC. */
public final class PlainJava {
  static final List<String> NAMES =
      List.of(
          "compute_fib", "compute_sieve", "compute_matrix", "compute_untyped", "slice_merge_sort");

  private static final int ROUNDS = 400;

  private long steps;

  private PlainJava() {}

  /** Runs the named benchmark, and prints what the LPC harness prints. */
  public static void main(String[] arguments) {
    List<LongSupplier> benchmarks =
        List.of(
            () -> fib(28),
            PlainJava::sieve,
            PlainJava::matrix,
            new PlainJava()::collatz,
            PlainJava::mergeSort);
    LongSupplier benchmark = benchmarks.get(NAMES.indexOf(arguments[0]));
    long[] times = new long[ROUNDS];
    long checksum = 0;
    for (int i = 0; i < ROUNDS; i++) {
      long start = System.nanoTime();
      checksum = benchmark.getAsLong();
      times[i] = System.nanoTime() - start;
    }
    Arrays.sort(times, ROUNDS / 2, ROUNDS);
    System.out.println("RESULT " + checksum + " " + times[0] + " " + times[ROUNDS * 3 / 4]);
  }

  private static long fib(long n) {
    return n < 2 ? n : fib(n - 1) + fib(n - 2);
  }

  private static long sieve() {
    int limit = 500_000;
    long count = 0;
    long[] composite = new long[limit + 1];
    for (long n = 2; n <= limit; n++) {
      if (composite[(int) n] != 0) {
        continue;
      }
      count++;
      for (long multiple = n * n; multiple <= limit; multiple += n) {
        composite[(int) multiple] = 1;
      }
    }
    return count;
  }

  private static double[][] filled(int size, double scale) {
    double[][] rows = new double[size][size];
    for (int r = 0; r < size; r++) {
      for (int c = 0; c < size; c++) {
        rows[r][c] = (r * 3 + c) % 17 * scale;
      }
    }
    return rows;
  }

  private static long matrix() {
    int size = 100;
    double[][] a = filled(size, 0.5);
    double[][] b = filled(size, 0.25);
    double total = 0;
    for (int r = 0; r < size; r++) {
      for (int c = 0; c < size; c++) {
        double cell = 0;
        for (int k = 0; k < size; k++) {
          cell += a[r][k] * b[k][c];
        }
        total += cell;
      }
    }
    return (long) total;
  }

  private long advance(long n) {
    steps++;
    return n % 2 != 0 ? 3 * n + 1 : n / 2;
  }

  private long collatz() {
    steps = 0;
    long longest = 0;
    for (long start = 1; start < 8000; start++) {
      long before = steps;
      long n = start;
      while (n != 1) {
        n = advance(n);
      }
      longest = Math.max(longest, steps - before);
    }
    return steps + longest;
  }

  private static long[] sorted(long[] items) {
    int n = items.length;
    if (n < 2) {
      return items;
    }
    long[] left = sorted(Arrays.copyOfRange(items, 0, n / 2));
    long[] right = sorted(Arrays.copyOfRange(items, n / 2, n));
    long[] merged = new long[n];
    int l = 0;
    int r = 0;
    int at = 0;
    while (l < left.length && r < right.length) {
      merged[at++] = left[l] <= right[r] ? left[l++] : right[r++];
    }
    System.arraycopy(l < left.length ? left : right, l < left.length ? l : r, merged, at, n - at);
    return merged;
  }

  private static long mergeSort() {
    long[] items = new long[40_000];
    long seed = 17;
    for (int i = 0; i < items.length; i++) {
      seed = seed * 48271 % 2147483647;
      items[i] = seed;
    }
    long sum = 0;
    for (long item : sorted(items)) {
      sum = (sum * 31 + item) % 1000003;
    }
    return sum;
  }
}
