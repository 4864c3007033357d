package org.lpc2jvm.runtime.internal.efun.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.regex.Instruction.Op;
import org.lpc2jvm.runtime.internal.efun.regex.Regex.Anchoring;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Runs a {@link Regex} by backtracking, on a stack of its own and within the evaluation limit. */
final class RegexMatcher {
  /**
   * The ints in a choice: an instruction, and the first and last offsets to try it at. A negative
   * instruction is instead the complement of a slot, with the value to put back in it.
   */
  private static final int CHOICE = 3;

  private static final int MAX_STACK = CHOICE << 22;
  private static final int MAX_CALLS = 500;
  private static final int[] NO_CHOICES = {};
  private static final int FAILED = -1;

  private final Regex regex;
  private final LpcString text;
  private final int origin;
  private final int searchStart;
  private final Anchoring place;
  private final Machine machine;

  /** The match so far, and then for each mark a position and a height of the stack. */
  private final int[] slots;

  private int[] stack = NO_CHOICES;
  private int top;
  private int calls;

  /** The slot whose saving ends the group that was called, or -1. */
  private int returnSlot = -1;

  RegexMatcher(
      Regex regex, LpcString text, int origin, int searchStart, Anchoring place, Machine machine) {
    this.regex = regex;
    this.text = text;
    this.origin = origin;
    this.searchStart = searchStart;
    this.place = place;
    this.machine = machine;
    this.slots = new int[slotOf(regex.marks)];
    Arrays.fill(slots, -1);
  }

  int @Nullable [] matchAt(int start) {
    slots[0] = start;
    slots[1] = explore(0, start);
    if (slots[1] == FAILED) {
      return null;
    }
    slots[0] = Math.min(slots[0], slots[1]);
    return regex.marks == 0 ? slots : Arrays.copyOf(slots, slotOf(0));
  }

  /** Tries every way on from an instruction, and gives the offset where the first good one ends. */
  private int explore(int first, int from) {
    int floor = top;
    int end = run(first, from);
    while (end == FAILED && top > floor) {
      int instruction = stack[top - CHOICE];
      int offset = stack[top - 1]--;
      if (offset <= stack[top - 2]) {
        top -= CHOICE;
      } else if (regex.splitsCharacter(text, offset)) {
        continue;
      }
      if (instruction < 0) {
        slots[~instruction] = offset;
      } else {
        end = run(instruction, offset);
      }
    }
    return end;
  }

  /** Goes forward until the expression matches or a step fails, noting the choices on the way. */
  private int run(int first, int from) {
    Instruction[] program = regex.program;
    int next = first;
    int at = from;
    while (at != FAILED) {
      int here = next++;
      Instruction step = program[here];
      if (step.op == Op.ONE) {
        at = at < text.byteLength() ? step.set.after(text, at) : FAILED;
        continue;
      }
      machine.poll();
      switch (step.op) {
        case MANY -> at = step.set.isWide() ? takeMany(step, next, at) : takeBytes(step, next, at);
        case SPLIT -> push(here + step.operand, at, at);
        case LEAP -> {
          push(next, at, at);
          next = here + step.operand;
        }
        case JUMP -> next = here + step.operand;
        case SKIP_IF_STILL -> next += slots[slotOf(step.operand)] == at ? 1 : 0;
        case SAVE -> {
          if (step.operand == returnSlot) {
            return at;
          }
          save(step.operand, at);
        }
        case ACCEPT -> {
          return place == Anchoring.AT_START_NOT_EMPTY && calls == 0 && at == searchStart
              ? FAILED
              : at;
        }
        default -> at = rareStep(step, at);
      }
    }
    return FAILED;
  }

  private int rareStep(Instruction step, int at) {
    int operand = step.operand;
    return switch (step.op) {
      case MARK -> {
        save(slotOf(operand), at);
        save(slotOf(operand) + 1, top + CHOICE);
        yield at;
      }
      case CUT -> {
        cut(slots[slotOf(operand) + 1]);
        yield at;
      }
      case REWIND -> slots[slotOf(operand)];
      case BACK -> back(at, operand);
      case SAME, SAME_IN_ANY_CASE -> repeatGroup(operand, at, step.op == Op.SAME_IN_ANY_CASE);
      case CALL -> call(operand, at);
      case GRAPHEME -> at < text.byteLength() ? machine.text().next(text, at) : FAILED;
      default -> holds(step, at) ? at : FAILED;
    };
  }

  /** {@link #takeMany} for members of one byte. It passes over ends where the next step fails. */
  private int takeBytes(Instruction step, int next, int from) {
    int length = text.byteLength();
    int end = step.set.span(text, from, from + Math.min(step.most, length - from));
    if (end - from < step.operand) {
      return FAILED;
    }
    int shortest = from + step.operand;
    Instruction following = regex.program[next];
    while (following.op == Op.ONE
        && end > shortest
        && (end == length || !following.set.mayStartWith(text.byteAt(end)))) {
      end--;
    }
    if (end > shortest) {
      push(next, shortest, end - 1);
    }
    return end;
  }

  private int takeMany(Instruction step, int next, int from) {
    int shortest = from;
    int at = from;
    int count = 0;
    while (count < step.most && at < text.byteLength()) {
      int end = step.set.after(text, at);
      if (end < 0) {
        break;
      }
      machine.poll();
      at = end;
      if (++count == step.operand) {
        shortest = at;
      }
    }
    if (count > step.operand) {
      push(next, shortest, at - 1);
    }
    return count < step.operand ? FAILED : at;
  }

  private boolean holds(Instruction test, int at) {
    int length = text.byteLength();
    int before = at > origin ? text.byteAt(at - 1) : 0;
    int after = Ascii.peek(text, at);
    boolean wordEdge = Ascii.isWordPart(before) != Ascii.isWordPart(after);
    return switch (test.op) {
      case IF_GROUP -> slots[2 * test.operand + 1] >= 0;
      case IF_CALLED -> calls > 0;
      case TEXT_START -> at == origin;
      case TEXT_END -> at == length;
      case SEARCH_START -> at == searchStart;
      case LINE_START -> at == origin || (before == '\n' && at < length);
      case LINE_END -> at == length || after == '\n';
      case LAST_LINE_END -> at == length || (after == '\n' && at + 1 == length);
      case WORD_START -> at == origin || (wordEdge && Ascii.isWordPart(after));
      case WORD_END -> at == length || (wordEdge && Ascii.isWordPart(before));
      case WORD_EDGE -> wordEdge;
      case NO_WORD_EDGE -> !wordEdge;
      default -> false;
    };
  }

  private int back(int from, int characters) {
    int at = from;
    int left = characters;
    while (left > 0 && at > origin) {
      left -= regex.splitsCharacter(text, --at) ? 0 : 1;
    }
    return left > 0 ? FAILED : at;
  }

  private int repeatGroup(int group, int from, boolean anyCase) {
    int start = slots[2 * group];
    int end = slots[2 * group + 1];
    if (end < 0 || end < start || end - start > text.byteLength() - from) {
      return FAILED;
    }
    LpcString wanted = text.substring(start, end);
    LpcString found = text.substring(from, from + end - start);
    boolean same =
        found.sameBytes(wanted)
            || (anyCase && found.toString().equalsIgnoreCase(wanted.toString()));
    return same ? from + end - start : FAILED;
  }

  /** What the called group captures is undone when it returns. */
  private int call(int group, int at) {
    if (++calls > MAX_CALLS) {
      throw tooComplex();
    }
    int callersSlot = returnSlot;
    int floor = top;
    returnSlot = 2 * group + 1;
    int end = explore(regex.entryOf(group), at);
    for (; top > floor; top -= CHOICE) {
      if (stack[top - CHOICE] < 0) {
        slots[~stack[top - CHOICE]] = stack[top - 1];
      }
    }
    returnSlot = callersSlot;
    calls--;
    return end;
  }

  private void cut(int floor) {
    int kept = floor;
    for (int entry = floor; entry < top; entry += CHOICE) {
      if (stack[entry] < 0) {
        System.arraycopy(stack, entry, stack, kept, CHOICE);
        kept += CHOICE;
      }
    }
    top = kept;
  }

  private int slotOf(int mark) {
    return 2 * (regex.groups + 1 + mark);
  }

  private void save(int slot, int value) {
    push(~slot, slots[slot], slots[slot]);
    slots[slot] = value;
  }

  private void push(int instruction, int lowest, int highest) {
    if (top == stack.length) {
      if (top >= MAX_STACK) {
        throw tooComplex();
      }
      stack = Arrays.copyOf(stack, Math.max(8 * CHOICE, 2 * top));
    }
    stack[top] = instruction;
    stack[top + 1] = lowest;
    stack[top + 2] = highest;
    top += CHOICE;
  }

  private static LpcError tooComplex() {
    return new LpcError("regexp too complex for this text\n");
  }
}
