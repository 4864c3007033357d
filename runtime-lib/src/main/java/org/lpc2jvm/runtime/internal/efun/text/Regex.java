package org.lpc2jvm.runtime.internal.efun.text;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * A regular expression in Henry Spencer's syntax, matched against bytes. Of the matches that start
 * first, it finds the one that takes the earliest alternatives and the longest repeats.
 *
 * <p>A match is an array of byte offsets: the start and end of the whole at 0 and 1, and of group
 * {@code n} at {@code 2n} and {@code 2n + 1}, or -1 if the group took no part. It has room only for
 * the groups that the expression has.
 */
public final class Regex {
  /** What an instruction does. Unless it says otherwise, matching goes on with the next one. */
  enum Op {
    /** Takes one byte of its set. */
    ONE,
    /** Takes as many bytes of its set as will let the rest match. */
    MANY,
    /** Tries the next instruction, and then the one {@code operand} ahead. */
    SPLIT,
    /** Tries the instruction {@code operand} ahead, and then the next. */
    LOOP,
    JUMP,
    /** Notes the position in slot {@code operand} of the match. */
    SAVE,
    TEXT_START,
    TEXT_END,
    WORD_START,
    WORD_END,
    ACCEPT
  }

  /** One step of a compiled expression. Its set is four words with a bit for each byte. */
  static final class Instruction {
    private static final long[] NO_BYTES = {};

    final Op op;
    final int operand;
    private final long[] set;

    Instruction(Op op, int operand) {
      this.op = op;
      this.operand = operand;
      this.set = NO_BYTES;
    }

    Instruction(Op op, long[] set) {
      this.op = op;
      this.operand = 0;
      this.set = set;
    }

    Instruction repeated() {
      return new Instruction(Op.MANY, set);
    }

    boolean takes(int code) {
      return (set[code >> 6] & (1L << code)) != 0;
    }
  }

  private final Instruction[] program;
  private final int slots;

  Regex(Instruction[] program, int groups) {
    this.program = program;
    this.slots = 2 * (groups + 1);
  }

  /** Compiles the syntax of {@code regexp()}, or raises an {@link LpcError}. */
  public static Regex compile(LpcString pattern) {
    return new RegexParser(pattern, false).parse();
  }

  /** Like {@link #compile}, but as {@code ex} has it: {@code \(} groups and {@code (} is plain. */
  public static Regex compileForEx(LpcString pattern) {
    return new RegexParser(pattern, true).parse();
  }

  /** The first match in the text from {@code from} on, where {@code ^} matches; or null. */
  public int @Nullable [] find(LpcString text, int from, Machine machine) {
    RegexMatcher matcher = new RegexMatcher(program, slots, text, from, machine);
    Instruction first = program[0];
    int length = text.byteLength();
    int last = first.op == Op.TEXT_START ? from : length;
    for (int start = from; start <= last; start++) {
      if (first.op != Op.ONE || (start < length && first.takes(text.byteAt(start)))) {
        int[] match = matcher.matchAt(start);
        if (match != null) {
          return match;
        }
      }
    }
    return null;
  }

  /** Like {@link #find}, for a match that starts at {@code from}. */
  int @Nullable [] matchAt(LpcString text, int from, Machine machine) {
    return new RegexMatcher(program, slots, text, from, machine).matchAt(from);
  }
}
