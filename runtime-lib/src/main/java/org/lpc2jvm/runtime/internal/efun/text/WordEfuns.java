package org.lpc2jvm.runtime.internal.efun.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** English words, and how alike two are. */
public final class WordEfuns implements EfunPackage {
  private static final int LARGEST_SPELLED = 99_999;
  private static final List<String> UNITS =
      List.of(
          "zero",
          "one",
          "two",
          "three",
          "four",
          "five",
          "six",
          "seven",
          "eight",
          "nine",
          "ten",
          "eleven",
          "twelve",
          "thirteen",
          "fourteen",
          "fifteen",
          "sixteen",
          "seventeen",
          "eighteen",
          "nineteen");
  private static final List<String> TENS =
      List.of("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety");

  @Efun(
      value = "string pluralize(string phrase)",
      doc =
          "The English plural of a phrase: \"a loaf of bread\" gives \"loaves of bread\". 0 for an"
              + " empty one.",
      in = "contrib")
  public static @Nullable LpcString pluralize(Machine machine, LpcString phrase) {

    return phrase.isEmpty() ? null : Plurals.ofPhrase(machine, phrase);
  }

  @Efun(
      value = "string query_num(int number, int limit = 0)",
      doc =
          "A number in English words, or \"many\" if it is negative, over 99,999 or over a limit"
              + " other than 0.",
      in = "contrib")
  public static String queryNum(long number, long limit) {
    if (number < 0 || number > LARGEST_SPELLED || (limit != 0 && number > limit)) {
      return "many";
    }
    int whole = (int) number;
    List<String> parts = new ArrayList<>();
    if (whole >= 1000) {
      parts.add(belowHundred(whole / 1000) + " thousand");
    }
    if (whole % 1000 >= 100) {
      parts.add(belowHundred(whole % 1000 / 100) + " hundred");
    }
    if (whole % 100 != 0 || whole == 0) {
      parts.add(belowHundred(whole % 100));
    }
    String last = parts.remove(parts.size() - 1);
    return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
  }

  private static String belowHundred(int number) {
    if (number < UNITS.size()) {
      return UNITS.get(number);
    }
    String tens = TENS.get(number / 10 - 2);
    return number % 10 == 0 ? tens : tens + "-" + UNITS.get(number % 10);
  }

  @Efun(
      value = "int string_difference(string left, string right)",
      doc = "How many bytes must be added, removed or changed to turn one string into the other.",
      in = "contrib")
  public static long stringDifference(Machine machine, LpcString left, LpcString right) {
    int from = 0;
    int leftEnd = left.byteLength();
    int rightEnd = right.byteLength();
    while (from < leftEnd && from < rightEnd && left.byteAt(from) == right.byteAt(from)) {
      from++;
    }
    while (from < leftEnd
        && from < rightEnd
        && left.byteAt(leftEnd - 1) == right.byteAt(rightEnd - 1)) {
      leftEnd--;
      rightEnd--;
    }
    int[] distances = new int[rightEnd - from + 1];
    for (int column = 0; column < distances.length; column++) {
      distances[column] = column;
    }
    for (int row = from; row < leftEnd; row++) {
      machine.poll();
      int diagonal = distances[0]++;
      for (int column = 1; column < distances.length; column++) {
        int changed = left.byteAt(row) == right.byteAt(from + column - 1) ? diagonal : diagonal + 1;
        diagonal = distances[column];
        distances[column] = Math.min(changed, Math.min(diagonal, distances[column - 1]) + 1);
      }
    }
    return distances[distances.length - 1];
  }
}
