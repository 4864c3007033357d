package org.lpc2jvm.compiler.internal.preprocess;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.SourcePoint;
import org.lpc2jvm.compiler.internal.syntax.Pragmas;
import org.lpc2jvm.runtime.internal.program.Dependency;

/**
 * A source after preprocessing.
 *
 * @param tokens closed by one of kind {@link Kind#END}
 * @param pragmas the switches in force from each token index on
 */
public record Preprocessed(
    Tokens tokens,
    NavigableMap<Integer, Pragmas> pragmas,
    int lineCount,
    List<Dependency> dependencies) {
  private static final int MAX_BLANK_LINES = 4;

  public Pragmas pragmasAt(int index) {
    return Objects.requireNonNull(pragmas.floorEntry(index)).getValue();
  }

  /** The tokens as source text, with a {@code #line} wherever the file or line jumps. */
  public String text() {
    StringBuilder text = new StringBuilder();
    String file = "";
    int line = 0;
    for (int i = 0; i < tokens.size() - 1; i++) {
      SourcePoint place = tokens.placeOf(i);
      Token token = tokens.get(i);
      int gap = place.line() - line;
      if (!place.file().equals(file) || gap > MAX_BLANK_LINES) {
        file = place.file();
        line = place.line();
        text.append(i == 0 ? "" : "\n")
            .append("#line ")
            .append(line)
            .append(" \"")
            .append(file)
            .append("\"\n");
      } else if (gap > 0) {
        line += gap;
        text.append("\n".repeat(gap));
      } else if (!follows(tokens.get(i - 1), token)) {
        text.append(' ');
      }
      String spelling = token.spelling();
      line += spelling.length() - spelling.replace("\n", "").length();
      text.append(spelling);
    }
    return text.append('\n').toString();
  }

  private static boolean follows(Token before, Token token) {
    return before.text() == token.text() && before.end() == token.start();
  }
}
