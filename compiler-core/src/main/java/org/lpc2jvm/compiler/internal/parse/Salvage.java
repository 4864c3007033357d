package org.lpc2jvm.compiler.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.compiler.internal.syntax.Statement;
import org.lpc2jvm.runtime.internal.program.Diagnostic;

/**
 * Picks what is still worth checking in a file that did not parse. What the parser skipped would
 * only lead to false errors about names, but a slip in one function says nothing about the others.
 */
public final class Salvage {
  private Salvage() {}

  /**
   * The declarations without the bodies that have errors; none if an error lies outside any body,
   * or is not of syntax.
   */
  public static List<Declaration> of(List<Declaration> declarations, Reporter reporter) {
    if (!reporter.hasOnlySyntaxErrors()) {
      return List.of();
    }
    List<Declaration> kept = new ArrayList<>(declarations);
    for (Diagnostic error : reporter.errors()) {
      int at = lastBefore(error, kept);
      if (at < 0
          || !(kept.get(at) instanceof Declaration.Function function)
          || function.body() == null) {
        return List.of();
      }
      kept.set(
          at,
          new Declaration.Function(
              function.at(),
              function.pragmas(),
              function.modifiers(),
              function.returnType(),
              function.name(),
              function.parameters(),
              function.rest(),
              new Statement.Block(function.at(), List.of())));
    }
    return kept;
  }

  private static int lastBefore(Diagnostic error, List<Declaration> declarations) {
    int at = declarations.size() - 1;
    while (at >= 0
        && !(declarations.get(at).at().file().equals(error.file())
            && declarations.get(at).at().line() <= error.line())) {
      at--;
    }
    return at;
  }
}
