package org.lpc2jvm.runtime.internal.op;

import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Sequence;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * Ranges and stepped slices as lvalues. A store gives back the subject if it was changed in place,
 * and otherwise the value that must take its place. An error changes nothing.
 */
public final class SliceAssignment {
  private SliceAssignment() {}

  public static Object set(
      Object value, long start, long end, long step, Object subject, int form, Machine machine) {
    if (!(subject instanceof LpcString || subject instanceof Sequence<?>)) {
      throw new LpcError("Range lvalue on illegal type\n");
    }
    int size = Slices.sizeOf(subject, machine);
    if (Form.has(form, Form.STEPPED)) {
      int first = Bounds.first(start, step, form, size);
      int count = Bounds.count(first, end, step, form, size);
      return step == 1
          ? splice(value, first, first + count, subject, form, machine)
          : setStride(value, first, count, step, subject, machine);
    }
    long from = Bounds.index(start, form, size);
    long last = Bounds.last(end, form, size);
    if (last < -1 || last >= size) {
      throw outOfBounds(false, subject, from, last, size);
    }
    if (from < 0 || from > size) {
      throw outOfBounds(true, subject, from, last, size);
    }
    return splice(value, (int) from, (int) last + 1, subject, form, machine);
  }

  private static Object splice(
      Object value, int from, int to, Object subject, int form, Machine machine) {
    boolean inVariable = Form.has(form, Form.IN_VARIABLE);
    if (subject instanceof LpcString text) {
      LpcString piece = stringPiece(value);
      int start = machine.text().offsetOf(text, from);
      int end = machine.text().offsetOf(text, to);
      machine.limits().stringLength((long) start + piece.byteLength() + text.byteLength() - end);
      return Form.has(form, Form.IN_TEXT_VARIABLE)
          ? text.spliceVariable(start, end, piece)
          : text.splice(start, end, piece);
    }
    if (subject instanceof LpcArray items) {
      LpcArray piece = arrayPiece(value);
      machine.limits().arraySize((long) from + piece.size() + items.size() - to);
      return items.splice(from, to, piece, inVariable);
    }
    LpcBuffer bytes = (LpcBuffer) subject;
    LpcBuffer piece = LpcBuffer.from(value);
    machine.limits().bufferSize((long) from + piece.size() + bytes.size() - to);
    return bytes.splice(from, to, piece, inVariable);
  }

  private static Object setStride(
      Object value, int first, int count, long step, Object subject, Machine machine) {
    if (subject instanceof LpcString text) {
      return withStride(text, first, count, step, stringPiece(value), machine);
    }
    if (subject instanceof LpcArray items) {
      LpcArray piece = arrayPiece(value);
      requireSize(piece.size(), count);
      items.setStride(first, step, piece);
    } else {
      LpcBuffer piece = LpcBuffer.from(value);
      requireSize(piece.size(), count);
      ((LpcBuffer) subject).setStride(first, step, piece);
    }
    return subject;
  }

  private static LpcString withStride(
      LpcString text, int first, int count, long step, LpcString piece, Machine machine) {
    Text characters = machine.text();
    requireSize(characters.length(piece), count);
    StringMaker result = machine.newString();
    int copied = 0;
    for (int i = 0; i < count; i++) {
      int source = step > 0 ? i : count - 1 - i;
      int at = (int) (first + source * step);
      result.add(text, copied, characters.offsetOf(text, at));
      result.add(piece, characters.offsetOf(piece, source), characters.offsetOf(piece, source + 1));
      copied = characters.offsetOf(text, at + 1);
    }
    return result.add(text, copied, text.byteLength()).build();
  }

  private static LpcString stringPiece(Object value) {
    if (value instanceof LpcString piece) {
      return piece;
    }
    throw new LpcError("Illegal rhs to string range lvalue.\n");
  }

  private static LpcArray arrayPiece(Object value) {
    if (value instanceof LpcArray piece) {
      return piece;
    }
    throw new LpcError("Illegal rhs to array range lvalue\n");
  }

  private static void requireSize(int given, int count) {
    if (given != count) {
      throw new LpcError("A slice with a step needs a value of the same size.\n")
          .explained("the slice has " + count + " and the value " + given);
    }
  }

  private static LpcError outOfBounds(
      boolean start, Object subject, long from, long last, int size) {
    String message;
    if (subject instanceof LpcString) {
      message = "push_lvalue_range: invalid ind" + (start ? 1 : 2);
    } else {
      message =
          start
              ? "The 1st index to range lvalue must be >= 0 and <= sizeof(indexed value)\n"
              : "The 2nd index to range lvalue must be >= -1 and < sizeof(indexed value)\n";
    }
    return new LpcError(message)
        .explained("the range is " + from + ".." + last + " and the size " + size);
  }
}
