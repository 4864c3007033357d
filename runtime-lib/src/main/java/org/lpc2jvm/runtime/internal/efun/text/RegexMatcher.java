package org.lpc2jvm.runtime.internal.efun.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.text.Regex.Instruction;
import org.lpc2jvm.runtime.internal.efun.text.Regex.Op;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Runs a {@link Regex} by backtracking, on a stack of its own and within the evaluation limit. */
final class RegexMatcher {
  /**
   * The ints in a choice: an instruction, and the first and last offsets to try it at. A negative
   * instruction is instead a slot of the match, with the offset to put back in it.
   */
  private static final int CHOICE = 3;

  private static final int MAX_STACK = CHOICE << 22;
  private static final int[] NO_CHOICES = {};

  private final Instruction[] program;
  private final int[] match;
  private final LpcString text;
  private final int origin;
  private final Machine machine;
  private int[] stack = NO_CHOICES;
  private int top;

  RegexMatcher(Instruction[] program, int slots, LpcString text, int origin, Machine machine) {
    this.program = program;
    this.match = new int[slots];
    this.text = text;
    this.origin = origin;
    this.machine = machine;
    Arrays.fill(match, -1);
  }

  int @Nullable [] matchAt(int start) {
    machine.poll();
    boolean matched = run(0, start);
    while (!matched && top > 0) {
      machine.poll();
      int instruction = stack[top - CHOICE];
      int offset = stack[top - 1]--;
      if (offset <= stack[top - 2]) {
        top -= CHOICE;
      }
      if (instruction < 0) {
        match[-instruction] = offset;
      } else {
        matched = run(instruction, offset);
      }
    }
    match[0] = start;
    return matched ? match : null;
  }

  /** Goes forward until the expression matches or a step fails, noting the choices on the way. */
  private boolean run(int first, int from) {
    int length = text.byteLength();
    int next = first;
    int at = from;
    while (true) {
      int here = next++;
      Instruction step = program[here];
      switch (step.op) {
        case ONE -> {
          if (at == length || !step.takes(text.byteAt(at++))) {
            return false;
          }
        }
        case MANY -> at = takeMany(step, next, at);
        case SPLIT -> push(here + step.operand, at, at);
        case LOOP -> {
          push(next, at, at);
          next = here + step.operand;
        }
        case JUMP -> next = here + step.operand;
        case SAVE -> {
          push(-step.operand, match[step.operand], match[step.operand]);
          match[step.operand] = at;
        }
        case ACCEPT -> {
          match[1] = at;
          return true;
        }
        default -> {
          if (!holds(step.op, at)) {
            return false;
          }
        }
      }
    }
  }

  private int takeMany(Instruction step, int next, int from) {
    int at = from;
    while (at < text.byteLength() && step.takes(text.byteAt(at))) {
      at++;
    }
    if (at > from) {
      push(next, from, at - 1);
    }
    return at;
  }

  private boolean holds(Op anchor, int at) {
    boolean wordBefore = at > origin && Ascii.isWordPart(text.byteAt(at - 1));
    boolean wordAfter = Ascii.isWordPart(Ascii.peek(text, at));
    return switch (anchor) {
      case TEXT_START -> at == origin;
      case WORD_START -> at == origin || (!wordBefore && wordAfter);
      case WORD_END -> at == text.byteLength() || (wordBefore && !wordAfter);
      default -> at == text.byteLength();
    };
  }

  private void push(int instruction, int lowest, int highest) {
    if (top == stack.length) {
      if (top >= MAX_STACK) {
        throw new LpcError("regexp too complex for this text\n");
      }
      machine.poll();
      stack = Arrays.copyOf(stack, Math.max(8 * CHOICE, 2 * top));
    }
    stack[top] = instruction;
    stack[top + 1] = lowest;
    stack[top + 2] = highest;
    top += CHOICE;
  }
}
