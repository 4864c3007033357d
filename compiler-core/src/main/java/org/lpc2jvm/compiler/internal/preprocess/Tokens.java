package org.lpc2jvm.compiler.internal.preprocess;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import org.lpc2jvm.compiler.internal.lex.Characters;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.Origin;
import org.lpc2jvm.compiler.internal.source.Place;

/** A growing list of tokens, each with the way that it was reached. */
public final class Tokens {
  private Token[] tokens;
  private Origin[] origins;
  private int size;

  Tokens(int capacity) {
    tokens = new Token[capacity];
    origins = new Origin[capacity];
  }

  public int size() {
    return size;
  }

  public Token get(int index) {
    return tokens[index];
  }

  public Place placeOf(int index) {
    return tokens[index].at(origins[index]);
  }

  Origin originOf(int index) {
    return origins[index];
  }

  void add(Token token, Origin origin) {
    if (size == tokens.length) {
      tokens = Arrays.copyOf(tokens, size * 2 + 8);
      origins = Arrays.copyOf(origins, size * 2 + 8);
    }
    tokens[size] = token;
    origins[size++] = origin;
  }

  void addAll(List<Token> more, Origin origin) {
    for (int i = 0; i < more.size(); i++) {
      add(more.get(i), origin);
    }
  }

  void addAll(Tokens more, int from) {
    for (int i = from; i < more.size; i++) {
      add(more.tokens[i], more.origins[i]);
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
