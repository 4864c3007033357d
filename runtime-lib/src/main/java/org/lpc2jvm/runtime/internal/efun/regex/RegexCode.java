package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lpc2jvm.runtime.internal.efun.regex.Instruction.Op;
import org.lpc2jvm.runtime.internal.value.LpcError;

/** The instructions of a {@link Regex} as a parser makes them. Operators wrap the code's end. */
final class RegexCode {
  private static final int MAX_SIZE = 1 << 16;

  private final List<Instruction> code = new ArrayList<>();
  private final Supplier<LpcError> tooLarge;
  private int marks;

  RegexCode(Supplier<LpcError> tooLarge) {
    this.tooLarge = tooLarge;
  }

  int size() {
    return code.size();
  }

  void add(Op op) {
    add(new Instruction(op));
  }

  void add(Op op, int operand) {
    add(new Instruction(op, operand));
  }

  void add(Instruction instruction) {
    if (code.size() >= MAX_SIZE) {
      throw tooLarge.get();
    }
    code.add(instruction);
  }

  void insert(int at, Op op, int operand) {
    code.add(at, new Instruction(op, operand));
  }

  /** Ends an alternative that another follows, and gives a jump to pass to {@link #land}. */
  int endAlternative(int start) {
    insert(start, Op.SPLIT, size() - start + 2);
    add(Op.JUMP);
    return size() - 1;
  }

  /** Makes a jump lead to the end of the code so far. */
  void land(int jump) {
    code.set(jump, new Instruction(Op.JUMP, size() - jump));
  }

  int newMark() {
    return marks++;
  }

  /** Lets the code from {@code start} on match in one way only, and gives the mark before it. */
  int makeAtomic(int start) {
    int mark = newMark();
    insert(start, Op.MARK, mark);
    add(Op.CUT, mark);
    return mark;
  }

  /** Makes the code from {@code start} on a test that takes no text. */
  void makeAssertion(int start, boolean negative) {
    if (negative) {
      insert(start, Op.SPLIT, size() - start + 3);
    }
    int mark = makeAtomic(start);
    add(negative ? Op.FAIL : Op.REWIND, mark);
  }

  /**
   * Repeats the code from {@code start} on.
   *
   * @param takesText whether it is known that each round takes some text
   */
  void repeat(int start, int least, int most, boolean lazy, boolean takesText) {
    if (!lazy && size() == start + 1 && code.get(start).op == Op.ONE) {
      code.set(start, code.get(start).repeated(least, most));
      return;
    }
    if (most == 0) {
      // Kept for any call of a group inside it.
      insert(start, Op.JUMP, size() - start + 1);
      return;
    }
    List<Instruction> tail = code.subList(start, size());
    List<Instruction> body = List.copyOf(tail);
    tail.clear();
    boolean loopsBack = most == Instruction.ENDLESS && least > 0 && takesText;
    for (int round = 0; round < least && !body.isEmpty(); round++) {
      addAll(body);
    }
    Op choice = lazy ? Op.LEAP : Op.SPLIT;
    if (loopsBack) {
      add(lazy ? Op.SPLIT : Op.LEAP, -body.size());
    } else if (most == Instruction.ENDLESS) {
      addLoop(body, choice, takesText);
    } else {
      for (int left = most - least; left > 0; left--) {
        add(choice, left * (body.size() + 1));
        addAll(body);
      }
    }
  }

  Regex finish(int groups, boolean utf8) {
    add(Op.ACCEPT);
    return new Regex(code.toArray(new Instruction[0]), groups, marks, utf8);
  }

  private void addLoop(List<Instruction> body, Op choice, boolean takesText) {
    int start = size();
    addAll(body);
    if (!takesText) {
      int mark = newMark();
      insert(start, Op.MARK, mark);
      add(Op.SKIP_IF_STILL, mark);
    }
    insert(start, choice, size() - start + 2);
    add(Op.JUMP, start - size());
  }

  private void addAll(List<Instruction> body) {
    for (Instruction instruction : body) {
      add(instruction);
    }
  }
}
