package org.lpc2jvm.runtime.internal.efun.db;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits SQLite's SQL into statements, as its JDBC driver would run only the first. */
final class SqlScript {
  private static final Pattern TRIGGER =
      Pattern.compile("(?i)(?:explain )?create (?:temp |temporary )?trigger ");

  /** As many as it takes to tell a trigger. */
  private static final int OPENING_WORDS = 4;

  private final String sql;
  private int at;

  private SqlScript(String sql) {
    this.sql = sql;
  }

  /** Each statement from its first word on, without its semicolon. None is empty. */
  static List<String> split(String sql) {
    SqlScript script = new SqlScript(sql);
    List<String> statements = new ArrayList<>();
    for (script.skipBlanks(); script.at < sql.length(); script.skipBlanks()) {
      String statement = script.statement();
      if (!statement.isEmpty()) {
        statements.add(statement);
      }
    }
    return statements;
  }

  /** A trigger has statements in its body, so only {@code ; END ;} ends it. */
  private String statement() {
    int start = at;
    int end = at;
    StringBuilder opening = new StringBuilder();
    String last = "";
    boolean afterBody = false;
    for (int count = 0; at < sql.length(); count++) {
      String token = token();
      if (token.equals(";") && (afterBody || !TRIGGER.matcher(opening).lookingAt())) {
        break;
      }
      if (count < OPENING_WORDS) {
        opening.append(token).append(' ');
      }
      afterBody = last.equals(";") && token.equalsIgnoreCase("end");
      last = token;
      end = at;
      skipBlanks();
    }
    return sql.substring(start, end);
  }

  /** A doubled quote needs no care: it reads as two quoted tokens side by side. */
  private String token() {
    int start = at;
    char first = sql.charAt(at++);
    if ("'\"`[".indexOf(first) >= 0) {
      skipPast(first == '[' ? "]" : String.valueOf(first));
    } else if (isWordPart(first)) {
      while (at < sql.length() && isWordPart(sql.charAt(at))) {
        at++;
      }
    }
    return sql.substring(start, at);
  }

  /** SQLite takes a byte-order mark for a blank. */
  private void skipBlanks() {
    while (at < sql.length()) {
      if (sql.charAt(at) <= ' ' || sql.charAt(at) == '\uFEFF') {
        at++;
      } else if (sql.startsWith("--", at)) {
        skipPast("\n");
      } else if (sql.startsWith("/*", at)) {
        at += 2;
        skipPast("*/");
      } else {
        return;
      }
    }
  }

  private void skipPast(String closer) {
    int found = sql.indexOf(closer, at);
    at = found < 0 ? sql.length() : found + closer.length();
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }
}
