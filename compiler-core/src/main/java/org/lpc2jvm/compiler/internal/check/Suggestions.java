package org.lpc2jvm.compiler.internal.check;

import java.util.Collection;
import java.util.Locale;

/** Finds the name that a misspelt one was probably meant to be. */
final class Suggestions {
  private static final int LONGEST_NAME = 80;

  private Suggestions() {}

  /** Words to add to an error, or the empty string if no candidate is near. */
  static String near(String name, Collection<String> candidates) {
    String best = null;
    int bestDistance = name.length() > LONGEST_NAME ? 0 : (name.length() + 2) / 3 + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) > bestDistance || candidate.equals(name)) {
        continue;
      }
      int distance = distance(name, candidate);
      // Ties go to the first in the alphabet, so that the advice never varies.
      boolean nearer =
          distance < bestDistance
              || (distance == bestDistance && best != null && candidate.compareTo(best) < 0);
      if (nearer && distance < name.length()) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best == null ? "" : "; did you mean '" + best + "'?";
  }

  /** How many letters must be added, dropped, changed or swapped, ignoring case. */
  private static int distance(String from, String to) {
    String a = from.toLowerCase(Locale.ROOT);
    String b = to.toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
