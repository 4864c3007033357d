package org.lpc2jvm.compiler.internal.preprocess;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.lpc2jvm.compiler.internal.lex.Characters;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.Provenance;
import org.lpc2jvm.compiler.internal.source.SourcePoint;

/** A growing list of tokens, each with the way that it was reached. */
public final class Tokens {
  private Token[] tokens;
  private Provenance[] provenances;
  private int size;

  Tokens(int capacity) {
    tokens = new Token[capacity];
    provenances = new Provenance[capacity];
  }

  public int size() {
    return size;
  }

  public Token get(int index) {
    return tokens[index];
  }

  public SourcePoint placeOf(int index) {
    return tokens[index].at(provenances[index]);
  }

  Provenance originOf(int index) {
    return provenances[index];
  }

  void add(Token token, Provenance provenance) {
    if (size == tokens.length) {
      tokens = Arrays.copyOf(tokens, size * 2 + 8);
      provenances = Arrays.copyOf(provenances, size * 2 + 8);
    }
    tokens[size] = token;
    provenances[size++] = provenance;
  }

  void addAll(List<Token> more, Provenance provenance) {
    for (int i = 0; i < more.size(); i++) {
      add(more.get(i), provenance);
    }
  }

  void addAll(Tokens more, int from) {
    for (int i = from; i < more.size; i++) {
      add(more.tokens[i], more.provenances[i]);
    }
  }

  Token removeLast() {
    return tokens[--size];
  }

  /** The tokens as they were written, with the spaces between them, on one line. */
  byte[] spelling() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < size; i++) {
      Token token = tokens[i];
      byte[] text = token.text().bytes();
      int gap = token.start();
      while (i > 0 && gap > 0 && (Characters.isBlank(text[gap - 1]) || text[gap - 1] == '\n')) {
        gap--;
      }
      for (; gap < token.start(); gap++) {
        out.write(text[gap] == '\n' ? ' ' : text[gap]);
      }
      token.writeTo(out);
    }
    return out.toByteArray();
  }
}
