package org.lpc2jvm.compiler.internal.efuns;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** The LPC signature of an efun, parsed from the text of its declaration. */
public record EfunSignature(String name, LpcType returnType, List<Parameter> parameters) {
  /** Whether a call may leave a parameter out, and what it gets then. */
  public enum Presence {
    REQUIRED,
    OPTIONAL,
    DEFAULT_NUMBER,
    DEFAULT_THIS_OBJECT,
    REST
  }

  /** A parameter, which takes any of {@code types}. */
  public record Parameter(String name, List<LpcType> types, Presence presence, long defaultNumber) {
    /** The {@link ValueType} mask of the values that it accepts. */
    public int valueMask() {
      int mask = 0;
      for (LpcType type : types) {
        mask |= type.valueMask();
      }
      return mask;
    }
  }

  /**
   * The efun's name in a declaration such as {@code string* explode(string text, string
   * separator)}.
   */
  static String nameIn(String declaration) {
    return lastWord(declaration.substring(0, declaration.indexOf('(')));
  }

  public static EfunSignature parse(String declaration) {
    int open = declaration.indexOf('(');
    String name = nameIn(declaration);
    String list = declaration.substring(open + 1, declaration.lastIndexOf(')'));
    List<Parameter> parameters = new ArrayList<>();
    if (!list.isBlank()) {
      for (String parameter : list.split(",", -1)) {
        parameters.add(parameter(parameter.strip()));
      }
    }
    List<LpcType> results = types(declaration.substring(0, open - name.length()));
    return new EfunSignature(
        name, results.size() == 1 ? results.get(0) : LpcType.MIXED, List.copyOf(parameters));
  }

  public int leastArguments() {
    int least = 0;
    while (least < parameters.size() && parameters.get(least).presence() == Presence.REQUIRED) {
      least++;
    }
    return least;
  }

  public boolean hasRest() {
    return !parameters.isEmpty()
        && parameters.get(parameters.size() - 1).presence() == Presence.REST;
  }

  public int mostArguments() {
    return hasRest() ? Integer.MAX_VALUE : parameters.size();
  }

  private static Parameter parameter(String text) {
    Presence presence = Presence.REQUIRED;
    long defaultNumber = 0;
    int end = text.indexOf('=');
    if (end >= 0) {
      String value = text.substring(end + 1).strip();
      presence =
          value.equals("this_object()") ? Presence.DEFAULT_THIS_OBJECT : Presence.DEFAULT_NUMBER;
      defaultNumber = presence == Presence.DEFAULT_NUMBER ? Long.parseLong(value) : 0;
    } else if (text.endsWith("...")) {
      presence = Presence.REST;
      end = text.length() - "...".length();
    } else if (text.endsWith("?")) {
      presence = Presence.OPTIONAL;
      end = text.length() - 1;
    }
    String declared = (end < 0 ? text : text.substring(0, end)).strip();
    String name = lastWord(declared);
    return new Parameter(
        name,
        types(declared.substring(0, declared.length() - name.length())),
        presence,
        defaultNumber);
  }

  private static List<LpcType> types(String text) {
    List<LpcType> types = new ArrayList<>();
    for (String choice : text.split("\\|", -1)) {
      LpcType type = LpcType.named(choice.replace('*', ' ').strip());
      if (type == null) {
        throw new IllegalArgumentException("'" + choice.strip() + "' is not an LPC type");
      }
      types.add(choice.contains("*") ? type.arrayOf() : type);
    }
    return List.copyOf(types);
  }

  private static String lastWord(String text) {
    return text.substring(Math.max(text.lastIndexOf(' '), text.lastIndexOf('*')) + 1);
  }
}
