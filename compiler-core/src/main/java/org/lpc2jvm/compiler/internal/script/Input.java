package org.lpc2jvm.compiler.internal.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Text typed at a prompt, cut into its top-level pieces. The compiler is left to judge them. */
public final class Input {
  private static final String MODIFIERS =
      "(?:(?:private|protected|public|static|nosave|nomask|varargs)\\s+)*+";
  private static final String TYPE =
      "(?:int|float|string|object|mapping|function|mixed|buffer|(?:class|struct)\\s+\\w+)\\b";
  private static final String COMMENT = "//[^\\n]*+|(?s:/\\*.*?\\*/)";
  private static final String STRING = "([\"`])(?s:\\\\.|(?!\\1)[^\\\\])*+\\1";
  private static final String CHARACTER = "'(?:\\\\.[^'\\n]*+|[^'\\\\\\n]{1,2})'";
  private static final String TEXT_BLOCK = "@@?(?<word>\\w++)(?s:.*?)\\n\\k<word>\\b";
  private static final Pattern HIDDEN =
      Pattern.compile(String.join("|", COMMENT, STRING, CHARACTER, TEXT_BLOCK));
  private static final Pattern LAST_OPERATOR =
      Pattern.compile("(?:[*/%&|^=<>?:,]|(?<!\\+)\\+|(?<!-)-|\\belse|\\bdo)\\s*+\\z");
  private static final Pattern CONTROL = Pattern.compile("(?:if|for|foreach|while|switch)\\b");
  private static final Pattern STATEMENT =
      Pattern.compile("[{;]|(?:if|for|foreach|while|do|switch|return|break|continue)\\b");
  private static final Pattern CONTINUATION = Pattern.compile("\\s*+(else|while)\\b");
  private static final Pattern HEADING =
      Pattern.compile("#|" + MODIFIERS + "(?:inherit\\b|(?:class|struct)\\s+\\w+\\s*\\{)");
  private static final String TYPED_FUNCTION = "(?:" + TYPE + "|void\\b)[\\s*]*+(?=\\w+\\s*\\()";
  private static final String UNTYPED_FUNCTION =
      "(?!function\\b|catch\\b)(?=\\w+\\s*\\([^{()]*\\)\\s*\\{)";
  private static final Pattern FUNCTION =
      Pattern.compile(MODIFIERS + "(?:" + TYPED_FUNCTION + "|" + UNTYPED_FUNCTION + ")(\\w+)");
  private static final Pattern VARIABLES = Pattern.compile(MODIFIERS + TYPE + "(?=[\\s*]*+\\w)");
  private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\(");
  private static final Pattern DECLARATOR = Pattern.compile("[\\s*]*+(\\w*)");

  /** What a piece is for. */
  enum Kind {
    /** A directive, an inherit or a class, which must come before everything else. */
    HEADING,
    FUNCTION,
    VARIABLES,
    STATEMENT,
    EXPRESSION
  }

  /**
   * One top-level piece.
   *
   * @param code the text with its comments and the insides of its literals blanked out
   * @param place a {@code #line} directive and the indentation that put the text where it was typed
   */
  record Piece(Kind kind, String text, String code, String place) {
    String functionName() {
      Matcher function = FUNCTION.matcher(code);
      return function.lookingAt() ? function.group(1) : "";
    }

    /** The function that the piece starts by calling, or the empty string. */
    String calledName() {
      Matcher call = CALL.matcher(code);
      return call.lookingAt() ? call.group(1) : "";
    }

    /** The declaration of each variable, without its initializer, by name. */
    Map<String, String> declarations() {
      Map<String, String> declarations = new LinkedHashMap<>();
      for (MatchResult declarator : declarators()) {
        declarations.put(
            declarator.group(1), code.substring(0, typeEnd()) + declarator.group() + ";");
      }
      return declarations;
    }

    /** The variables' initializers as a statement, with everything in its own column still. */
    String assignments() {
      char[] chars = text.toCharArray();
      blank(chars, 0, typeEnd());
      for (MatchResult declarator : declarators()) {
        blank(chars, declarator.start(), declarator.start(1));
      }
      return new String(chars);
    }

    /** Whether this ends in an operator, or is the head of a function or loop with no body yet. */
    private boolean isUnfinished() {
      boolean needsBody = kind == Kind.FUNCTION || CONTROL.matcher(code).lookingAt();
      return (kind != Kind.HEADING && LAST_OPERATOR.matcher(code).find())
          || (needsBody && endOfFirstBracket() == code.length());
    }

    private int endOfFirstBracket() {
      int end = code.indexOf('(') + 1;
      for (int depth = 1; depth > 0 && end < code.length(); end++) {
        depth += nesting(code.charAt(end));
      }
      return end;
    }

    private int typeEnd() {
      Matcher type = VARIABLES.matcher(code);
      return type.lookingAt() ? type.end() : 0;
    }

    private List<MatchResult> declarators() {
      List<MatchResult> found = new ArrayList<>();
      Matcher declarator = DECLARATOR.matcher(code);
      int depth = 0;
      int first = typeEnd();
      for (int i = first; i < code.length(); i++) {
        if ((i == first || (depth == 0 && code.charAt(i - 1) == ',')) && declarator.find(i)) {
          found.add(declarator.toMatchResult());
        }
        depth += nesting(code.charAt(i));
      }
      return found;
    }
  }

  private final String text;
  private final String code;

  public Input(String text) {
    this.text = text;
    char[] chars = text.toCharArray();
    for (Matcher hidden = HIDDEN.matcher(text); hidden.find(); ) {
      boolean comment = chars[hidden.start()] == '/';
      blank(chars, hidden.start(), hidden.end());
      if (!comment) {
        chars[hidden.start()] = '\'';
        chars[hidden.end() - 1] = '\'';
      }
    }
    code = new String(chars);
  }

  /** False while a bracket, string or comment is open, or the last line calls for another. */
  public boolean isComplete() {
    if (code.chars().map(Input::nesting).sum() > 0
        || code.endsWith("\\")
        || Stream.of("\"", "`", "/*", "@").anyMatch(code::contains)) {
      return false;
    }
    List<Piece> pieces = pieces();
    return pieces.isEmpty() || !pieces.get(pieces.size() - 1).isUnfinished();
  }

  List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    int line = 1;
    int counted = 0;
    for (int from = skipSpace(0); from < code.length(); ) {
      int to = code.charAt(from) == '#' ? endOfDirective(from) : endOfPiece(from);
      line += (int) text.substring(counted, from).chars().filter(c -> c == '\n').count();
      counted = from;
      String place = "#line " + line + "\n" + " ".repeat(from - text.lastIndexOf('\n', from) - 1);
      String piece = code.substring(from, to);
      pieces.add(new Piece(kindOf(piece), text.substring(from, to), piece, place));
      from = skipSpace(to);
    }
    return pieces;
  }

  private static Kind kindOf(String piece) {
    if (STATEMENT.matcher(piece).lookingAt()) {
      return Kind.STATEMENT;
    } else if (HEADING.matcher(piece).lookingAt()) {
      return Kind.HEADING;
    } else if (FUNCTION.matcher(piece).lookingAt()) {
      return Kind.FUNCTION;
    }
    return VARIABLES.matcher(piece).lookingAt() ? Kind.VARIABLES : Kind.EXPRESSION;
  }

  private int endOfDirective(int from) {
    int end = code.indexOf('\n', from);
    while (end > 0 && code.charAt(end - 1) == '\\') {
      end = code.indexOf('\n', end + 1);
    }
    return end < 0 ? code.length() : end;
  }

  private int endOfPiece(int from) {
    int depth = 0;
    for (int i = from; i < code.length(); i++) {
      char c = code.charAt(i);
      depth += nesting(c);
      if (depth <= 0 && (c == ';' || (c == '}' && endsAtBrace(from, i))) && !goesOn(from, i + 1)) {
        return i + 1;
      }
    }
    return code.stripTrailing().length();
  }

  private boolean endsAtBrace(int from, int brace) {
    Kind kind = kindOf(code.substring(from, brace));
    return kind != Kind.VARIABLES && kind != Kind.EXPRESSION;
  }

  private boolean goesOn(int from, int at) {
    Matcher next = CONTINUATION.matcher(code).region(at, code.length());
    return next.lookingAt() && (next.group(1).equals("else") || code.startsWith("do", from));
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < code.length()
        && (Character.isWhitespace(code.charAt(at)) || code.charAt(at) == ';')) {
      at++;
    }
    return at;
  }

  private static int nesting(int c) {
    return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
  }

  private static void blank(char[] chars, int from, int to) {
    for (int i = from; i < to; i++) {
      chars[i] = chars[i] == '\n' ? '\n' : ' ';
    }
  }
}
