package org.lpc2jvm.compiler.internal.lex;

/** What a token is. */
public enum Kind {
  NAME("a name"),
  INT("a number"),
  FLOAT("a number"),
  STRING("a string"),
  /** An {@code @@} block. */
  LINES("a block of lines"),
  /** A template string up to its first <code>${</code>. */
  TEMPLATE_HEAD("a template string"),
  TEMPLATE_MIDDLE("'}'"),
  TEMPLATE_TAIL("'}'"),
  /** {@code $1}. */
  ARGUMENT("an argument number"),
  /** A fault in the text, which matters only if the token is used. */
  ERROR("an error"),
  /** An error that shows the whole file to be in another encoding. */
  MISENCODED("an error"),
  WARNING("a warning"),
  END("the end of the file"),

  TYPE("a type"),
  MODIFIER("a modifier"),
  ARRAY("'array'"),
  BREAK("'break'"),
  CASE("'case'"),
  CATCH("'catch'"),
  CLASS("'class'"),
  CONTINUE("'continue'"),
  DEFAULT("'default'"),
  DO("'do'"),
  ELSE("'else'"),
  FOR("'for'"),
  FOREACH("'foreach'"),
  IF("'if'"),
  IN("'in'"),
  INHERIT("'inherit'"),
  REF("'ref'"),
  RETURN("'return'"),
  SWITCH("'switch'"),
  TIME_EXPRESSION("'time_expression'"),
  WHILE("'while'"),

  /**
   * An operator of {@link Token#operator()} that stands between two values, and perhaps before one.
   */
  INFIX("an operator"),
  /** {@code +=} and the like. */
  COMPOUND_ASSIGN("an assignment"),
  ASSIGN("'='"),
  NOT("'!'"),
  TILDE("'~'"),
  INCREMENT("'++'"),
  DECREMENT("'--'"),
  OPEN_PAREN("'('"),
  CLOSE_PAREN("')'"),
  OPEN_BRACKET("'['"),
  CLOSE_BRACKET("']'"),
  OPEN_BRACE("'{'"),
  CLOSE_BRACE("'}'"),
  COMMA("','"),
  SEMICOLON("';'"),
  COLON("':'"),
  SCOPE("'::'"),
  QUESTION("'?'"),
  QUESTION_DOT("'?.'"),
  DOT_QUESTION("'.?'"),
  DOT("'.'"),
  RANGE("'..'"),
  ELLIPSIS("'...'"),
  ARROW("'->'"),
  DOLLAR("'$'"),
  HASH("'#'"),
  PASTE("'##'");

  private final String description;

  Kind(String description) {
    this.description = description;
  }

  /** The kind as a diagnostic names it. */
  public String description() {
    return description;
  }
}
