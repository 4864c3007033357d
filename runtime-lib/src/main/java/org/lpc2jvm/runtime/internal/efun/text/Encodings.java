package org.lpc2jvm.runtime.internal.efun.text;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Finds character encodings by the names that LPC gives them. */
public final class Encodings {
  private Encodings() {}

  /** The encoding, or null. As in ICU, case and punctuation in the name do not count. */
  public static @Nullable Charset find(String name) {
    try {
      Charset exact = Charset.forName(name);
      return exact.canEncode() ? exact : null;
    } catch (IllegalArgumentException unknown) {
      String wanted = essence(name);
      for (Charset charset : Charset.availableCharsets().values()) {
        boolean named =
            essence(charset.name()).equals(wanted)
                || charset.aliases().stream().anyMatch(alias -> essence(alias).equals(wanted));
        if (named && charset.canEncode()) {
          return charset;
        }
      }
      return null;
    }
  }

  private static String essence(String name) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        kept.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return kept.toString();
  }
}
