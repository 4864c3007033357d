package org.lpc2jvm.compiler.internal.script;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lpc2jvm.runtime.internal.value.LpcError;

/** Everything that a session has defined, and the program that runs its latest input. Immutable. */
record Script(
    List<String> headings,
    Map<String, String> variables,
    Map<String, String> functions,
    String body) {
  static final String ENTRY = "__evaluate";
  static final Script EMPTY = new Script(List.of(), Map.of(), Map.of(), "");

  private static final Pattern CONDITIONAL = Pattern.compile("#\\s*(if|el|endif)");

  /** The script with {@code mixed} variables of these names too, where it has none. */
  Script declaring(Set<String> names) {
    Map<String, String> all = new LinkedHashMap<>(variables);
    names.forEach(name -> all.putIfAbsent(name, "mixed " + name + ";"));
    return new Script(headings, all, functions, body);
  }

  /** The script after some input. A variable or function replaces an earlier one of its name. */
  Script then(List<Input.Piece> pieces) {
    List<String> newHeadings = new ArrayList<>(headings);
    Map<String, String> newVariables = new LinkedHashMap<>(variables);
    Map<String, String> newFunctions = new LinkedHashMap<>(functions);
    StringBuilder statements = new StringBuilder();
    for (int i = 0; i < pieces.size(); i++) {
      Input.Piece piece = pieces.get(i);
      String placed = piece.place() + piece.text();
      switch (piece.kind()) {
        case HEADING -> newHeadings.add(heading(piece));
        case FUNCTION -> newFunctions.put(piece.functionName(), placed);
        case VARIABLES -> {
          piece
              .declarations()
              .forEach((name, text) -> newVariables.put(name, piece.place() + text));
          statements.append(piece.place()).append(piece.assignments()).append(";\n");
        }
        case STATEMENT, EXPRESSION -> {
          statements.append(i == pieces.size() - 1 && hasResult(pieces) ? "return\n" : "");
          statements.append(placed).append(piece.code().endsWith(";") ? "\n" : ";\n");
        }
      }
    }
    return new Script(newHeadings, newVariables, newFunctions, statements.toString());
  }

  /** Whether the input ends in an expression, whose value is then the result. */
  static boolean hasResult(List<Input.Piece> pieces) {
    return !pieces.isEmpty() && pieces.get(pieces.size() - 1).kind() == Input.Kind.EXPRESSION;
  }

  String source() {
    return Stream.of(headings, variables.values(), functions.values())
            .flatMap(Collection::stream)
            .collect(Collectors.joining("\n"))
        + "\nmixed "
        + ENTRY
        + "() {\n"
        + body
        + "return ([])[0];\n}\n";
  }

  private static String heading(Input.Piece piece) {
    if (CONDITIONAL.matcher(piece.code()).lookingAt()) {
      throw new LpcError("Conditional directives work only within a function or a file.\n");
    }
    boolean unfinished =
        piece.code().contains("inherit") && piece.code().matches("(?s)[^#].*[^;}]");
    return piece.place() + piece.text() + (unfinished ? ";" : "");
  }
}
