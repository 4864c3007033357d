package org.lpc2jvm.compiler.internal.ir;

import java.util.List;
import java.util.StringJoiner;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;

/** Sets of what a value may be at run time, as bits. */
public final class Kinds {
  /** An int that is not the undefined zero. */
  public static final int INT = 1;

  public static final int UNDEFINED = 1 << 1;
  public static final int FLOAT = 1 << 2;
  public static final int STRING = 1 << 3;

  /** Anything else, which includes an object that may turn into 0. */
  public static final int OTHER = 1 << 4;

  public static final int NUMBER = INT | UNDEFINED | FLOAT;
  public static final int ANY = NUMBER | STRING | OTHER;

  private static final List<String> NAMES =
      List.of("int", "undefined", "float", "string", "any other value");

  private Kinds() {}

  public static int of(Object constant) {
    if (constant instanceof Long) {
      return INT;
    }
    if (constant instanceof Double) {
      return FLOAT;
    }
    return constant instanceof LpcString
        ? STRING
        : constant == Values.UNDEFINED ? UNDEFINED : OTHER;
  }

  public static boolean mayBe(int kinds, int wanted) {
    return (kinds & wanted) != 0;
  }

  public static String describe(int kinds) {
    StringJoiner names = new StringJoiner(" or ");
    for (int bit = 0; bit < NAMES.size(); bit++) {
      if (mayBe(kinds, 1 << bit)) {
        names.add(NAMES.get(bit));
      }
    }
    return names.toString();
  }
}
