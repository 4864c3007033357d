package org.lpc2jvm.compiler.internal.lex;

import java.io.ByteArrayOutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Provenance;
import org.lpc2jvm.compiler.internal.source.SourcePoint;
import org.lpc2jvm.compiler.internal.source.SourceText;
import org.lpc2jvm.compiler.internal.syntax.Operator;

/**
 * A token. It knows nothing of the compilation that reads it, so a header's tokens can be shared.
 *
 * @param word the spelling of a name or keyword, either of which may be a macro; otherwise null
 * @param value that of a literal, the {@link Operator} of an operator, or the message of a fault
 */
public record Token(
    Kind kind, SourceText text, int start, int end, @Nullable String word, @Nullable Object value) {
  public SourcePoint at(Provenance provenance) {
    return new SourcePoint(text, start, provenance);
  }

  public Object literal() {
    return Objects.requireNonNull(value);
  }

  public Operator operator() {
    return (Operator) literal();
  }

  /** Whether this is the operator itself, rather than its assignment form. */
  public boolean is(Operator operator) {
    return kind == Kind.INFIX && value == operator;
  }

  public boolean isWord(String wanted) {
    return wanted.equals(word);
  }

  /** The token as it was written, for people to read. */
  public String spelling() {
    return text.show(start, end);
  }

  /** Appends the bytes that the token was written with. */
  public void writeTo(ByteArrayOutputStream out) {
    out.write(text.bytes(), start, end - start);
  }
}
