package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.ParseCache;
import org.lpc2jvm.runtime.internal.efun.regex.Instruction.Op;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/**
 * A compiled regular expression, from Henry Spencer's syntax or PCRE's. Of the matches that start
 * first, it finds the one that takes the earliest alternatives and the longest repeats.
 *
 * <p>A match is an array of byte offsets: the start and end of the whole at 0 and 1, and of group
 * {@code n} at {@code 2n} and {@code 2n + 1}, or -1 if the group took no part. It has room only for
 * the groups that the expression has.
 */
public final class Regex {
  private static final WorldLocal<Cache> CACHE = new WorldLocal<>(unused -> new Cache());

  private static final int BYTES = 256;
  private static final int LONGEST_REQUIRED = 16;

  /** Where a match may be. */
  enum Anchoring {
    ANYWHERE,
    AT_START,
    AT_START_NOT_EMPTY
  }

  final Instruction[] program;
  final int groups;
  final int marks;
  final boolean utf8;

  /** The bytes that a match can start with; null if that is unknown, or it may be empty. */
  private final boolean @Nullable [] firstBytes;

  /** Bytes that every match holds, so that text without them need not be tried. */
  private final LpcString required;

  Regex(Instruction[] program, int groups, int marks, boolean utf8) {
    this.program = program;
    this.groups = groups;
    this.marks = marks;
    this.utf8 = utf8;
    this.firstBytes = firstBytes(program);
    this.required = required(program);
  }

  /** Like {@link #compile}, for a pattern that the world may have used lately. */
  public static Regex of(Machine machine, LpcString source) {
    return CACHE.get(machine).get(source);
  }

  /** Compiles the syntax of {@code regexp()}, or raises an {@link LpcError}. */
  public static Regex compile(LpcString pattern) {
    return SpencerParser.compile(pattern, false);
  }

  /** Like {@link #compile}, but as {@code ex} has it: {@code \(} groups and {@code (} is plain. */
  public static Regex compileForEx(LpcString pattern) {
    return SpencerParser.compile(pattern, true);
  }

  /** The first match in the text from {@code from} on, where {@code ^} matches; or null. */
  public int @Nullable [] find(LpcString text, int from, Machine machine) {
    return search(text, from, from, Anchoring.ANYWHERE, machine);
  }

  /** The match that starts at {@code from}, where {@code ^} matches; or null. */
  public int @Nullable [] matchAt(LpcString text, int from, Machine machine) {
    return search(text, from, from, Anchoring.AT_START, machine);
  }

  /** The first match at or after {@code from}, in text that is taken to start at {@code origin}. */
  int @Nullable [] search(LpcString text, int origin, int from, Anchoring place, Machine machine) {
    // Skipping to a possible start runs no instruction, and an efun may search many texts.
    machine.poll();
    RegexMatcher matcher = null;
    int length = text.byteLength();
    int last = place != Anchoring.ANYWHERE || program[0].op == Op.TEXT_START ? from : length;
    for (int start = nextStart(text, from, last);
        start <= last;
        start = nextStart(text, afterFailure(text, start), last)) {
      if (matcher == null) {
        if (last > start && text.indexOf(required, start) < 0) {
          return null;
        }
        matcher = new RegexMatcher(this, text, origin, from, place, machine);
      }
      int[] match = splitsCharacter(text, start) ? null : matcher.matchAt(start);
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  /**
   * The first offset from {@code from} on where a match could start, or one beyond {@code last}.
   */
  private int nextStart(LpcString text, int from, int last) {
    boolean[] first = firstBytes;
    if (first == null) {
      return from;
    }
    int end = Math.min(last + 1, text.byteLength());
    for (int start = from; start < end; start++) {
      if (first[text.byteAt(start)]) {
        return start;
      }
    }
    return last + 1;
  }

  /** A leading repeat that failed has tried every end that a later start within it would. */
  private int afterFailure(LpcString text, int start) {
    Instruction leading = program[0];
    boolean triedAll =
        leading.op == Op.MANY && leading.most == Instruction.ENDLESS && !leading.set.isWide();
    return triedAll
        ? Math.max(start + 1, leading.set.span(text, start, text.byteLength()))
        : start + 1;
  }

  boolean splitsCharacter(LpcString text, int at) {
    return utf8 && Ascii.isContinuation(Ascii.peek(text, at));
  }

  /** The index of a group's first instruction. */
  int entryOf(int group) {
    int index = 0;
    while (group > 0 && (program[index].op != Op.SAVE || program[index].operand != 2 * group)) {
      index++;
    }
    return index;
  }

  /** The longest run of plain bytes before the program's first choice. */
  private static LpcString required(Instruction[] program) {
    byte[] run = new byte[LONGEST_REQUIRED];
    int length = 0;
    LpcString longest = LpcString.EMPTY;
    for (Instruction step : program) {
      int only = step.op == Op.ONE ? step.set.onlyByte() : -1;
      if (only >= 0 && length < run.length) {
        run[length++] = (byte) only;
        longest = length > longest.byteLength() ? LpcString.copyOf(run, 0, length) : longest;
      } else if (step.op == Op.ONE || step.op == Op.MANY) {
        length = 0;
      } else if (step.op != Op.SAVE && step.op != Op.TEXT_START && step.op != Op.WORD_START) {
        break;
      }
    }
    return longest;
  }

  private static boolean @Nullable [] firstBytes(Instruction[] program) {
    boolean[] first = new boolean[BYTES];
    BitSet reached = new BitSet();
    reached.set(0);
    // A jump backward leads only to code that was already reached.
    for (int index = 0; index >= 0; index = reached.nextSetBit(index + 1)) {
      Instruction step = program[index];
      switch (step.op) {
        case ONE, MANY -> {
          for (int code = 0; code < BYTES; code++) {
            first[code] |= step.set.mayStartWith(code);
          }
          if (step.operand == 0) {
            reached.set(index + 1);
          }
        }
        case SPLIT, LEAP -> {
          reached.set(index + 1);
          reached.set(index + step.operand);
        }
        case JUMP -> reached.set(index + step.operand);
        case SAVE, TEXT_START, WORD_START, WORD_EDGE, LINE_START -> reached.set(index + 1);
        default -> {
          return null;
        }
      }
    }
    return first;
  }

  private static final class Cache extends ParseCache<Regex> {
    @Override
    protected Regex parse(LpcString source) {
      return Regex.compile(source);
    }
  }
}
