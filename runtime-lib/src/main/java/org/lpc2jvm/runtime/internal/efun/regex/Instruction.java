package org.lpc2jvm.runtime.internal.efun.regex;

/** One step of a compiled {@link Regex}. */
final class Instruction {
  /** For {@link #most}: a repeat has no limit. */
  static final int ENDLESS = Integer.MAX_VALUE;

  /**
   * What an instruction does. Unless it says otherwise, matching goes on with the next one. Jumps
   * are relative, so that code can be moved and copied.
   */
  enum Op {
    /** Takes one member of its set. */
    ONE,
    /** Takes at least {@code operand} members of its set, and as many as let the rest match. */
    MANY,
    /** Tries the next instruction, and then the one {@code operand} ahead. */
    SPLIT,
    /** Tries the instruction {@code operand} ahead, and then the next. */
    LEAP,
    JUMP,
    /** Notes the position in slot {@code operand} of the match. */
    SAVE,
    /** Notes the position, and the choices that are open, in mark {@code operand}. */
    MARK,
    /** Forgets the choices made since a mark. */
    CUT,
    /** Goes back to the position of a mark. */
    REWIND,
    /** Skips the next instruction if nothing was taken since a mark, so that a loop ends. */
    SKIP_IF_STILL,
    /** Goes back by {@code operand} characters. */
    BACK,
    /** Takes the text of group {@code operand} again. */
    SAME,
    SAME_IN_ANY_CASE,
    /** Matches the code of group {@code operand} here, with no way back into it. */
    CALL,
    GRAPHEME,
    /** Fails unless group {@code operand} has matched. */
    IF_GROUP,
    IF_CALLED,
    TEXT_START,
    TEXT_END,
    SEARCH_START,
    LINE_START,
    LINE_END,
    LAST_LINE_END,
    WORD_START,
    WORD_END,
    WORD_EDGE,
    NO_WORD_EDGE,
    FAIL,
    ACCEPT
  }

  final Op op;
  final int operand;
  final int most;
  final CharacterSet set;

  Instruction(Op op) {
    this(op, 0);
  }

  Instruction(Op op, int operand) {
    this(op, operand, 0, CharacterSet.NONE);
  }

  Instruction(CharacterSet set) {
    this(Op.ONE, 1, 1, set);
  }

  private Instruction(Op op, int operand, int most, CharacterSet set) {
    this.op = op;
    this.operand = operand;
    this.most = most;
    this.set = set;
  }

  Instruction repeated(int least, int atMost) {
    return new Instruction(Op.MANY, least, atMost, set);
  }
}
