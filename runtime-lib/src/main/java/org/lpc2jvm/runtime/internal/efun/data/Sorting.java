package org.lpc2jvm.runtime.internal.efun.data;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * The sorts behind {@code sort_array}. The JDK's would not do: it rejects an inconsistent
 * comparator, and mudlibs sort by {@code a > b}, or even by {@code random}.
 */
final class Sorting {
  private Sorting() {}

  /** A sorted copy of strings, ints, floats, or arrays that start with one of those. */
  static LpcArray natural(Machine machine, LpcArray items, boolean descending) {
    long[] numbers = items.toInts();
    if (numbers != null) {
      Arrays.sort(numbers);
      LpcArray ascending = LpcArray.wrap(numbers);
      return descending ? ascending.stride(numbers.length - 1, numbers.length, -1) : ascending;
    }
    Object[] sorted = items.toArray();
    if (!sortStrings(machine, sorted, descending)) {
      mergeSort(sorted, new NaturalOrder(machine, descending));
    }
    return LpcArray.packed(sorted);
  }

  /** Stable. It asks about the same pairs, in the same order, as FluffOS does on glibc. */
  static void mergeSort(Object[] items, Comparator<Object> order) {
    sortInto(items.clone(), items, 0, items.length, order);
  }

  /** MudOS's way, with the middle item as the pivot. It only asks whether an answer is negative. */
  static void quickSort(Object[] items, Comparator<Object> order) {
    Deque<int[]> pending = new ArrayDeque<>();
    pending.push(new int[] {0, items.length - 1});
    while (!pending.isEmpty()) {
      int[] span = pending.pop();
      if (span[0] < span[1]) {
        int pivot = partition(items, span[0], span[1], order);
        pending.push(new int[] {pivot + 1, span[1]});
        pending.push(new int[] {span[0], pivot - 1});
      }
    }
  }

  /** As C compares: the zeros are equal, and a NaN is neither less nor greater. */
  static int compareFloats(double left, double right) {
    if (left < right) {
      return -1;
    }
    return left > right ? 1 : 0;
  }

  /** Sorts the items if all are strings, and tells whether they were. */
  private static boolean sortStrings(Machine machine, Object[] items, boolean descending) {
    Headed[] strings = new Headed[items.length];
    for (int i = 0; i < items.length; i++) {
      if (!(items[i] instanceof LpcString text)) {
        return false;
      }
      strings[i] = new Headed(machine, text);
    }
    Arrays.sort(strings);
    for (int i = 0; i < items.length; i++) {
      items[i] = strings[descending ? items.length - 1 - i : i].text;
    }
    return true;
  }

  /** Both arrays start with the same items in the span, and take turns as the scratch space. */
  private static void sortInto(
      Object[] scratch, Object[] target, int from, int to, Comparator<Object> order) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sortInto(target, scratch, from, middle, order);
    sortInto(target, scratch, middle, to, order);
    int left = from;
    int right = middle;
    for (int at = from; at < to; at++) {
      boolean fromLeft =
          right == to || (left < middle && order.compare(scratch[left], scratch[right]) <= 0);
      target[at] = scratch[fromLeft ? left++ : right++];
    }
  }

  private static int partition(Object[] items, int first, int last, Comparator<Object> order) {
    swap(items, first, (first + last) >>> 1);
    int boundary = first;
    for (int at = first + 1; at <= last; at++) {
      if (order.compare(items[at], items[first]) < 0) {
        swap(items, ++boundary, at);
      }
    }
    swap(items, first, boundary);
    return boundary;
  }

  private static void swap(Object[] items, int one, int other) {
    Object held = items[one];
    items[one] = items[other];
    items[other] = held;
  }

  /** A string with its first bytes as a number, which settles most comparisons. */
  private static final class Headed implements Comparable<Headed> {
    final LpcString text;
    private final Machine machine;
    private final long head;

    Headed(Machine machine, LpcString text) {
      this.machine = machine;
      this.text = text;
      long bytes = 0;
      for (int i = 0; i < Long.BYTES; i++) {
        bytes = (bytes << Byte.SIZE) | Ascii.peek(text, i);
      }
      head = bytes;
    }

    @Override
    public int compareTo(Headed other) {
      if (head != other.head) {
        return Long.compareUnsigned(head, other.head);
      }
      machine.poll();
      return text.compareTo(other.text);
    }
  }

  private record NaturalOrder(Machine machine, boolean descending) implements Comparator<Object> {
    @Override
    public int compare(Object left, Object right) {
      machine.poll();
      return descending ? ascending(right, left) : ascending(left, right);
    }

    private static int ascending(Object left, Object right) {
      if (!(left instanceof LpcArray one && right instanceof LpcArray other)) {
        return scalars(
            left,
            right,
            "built-in sort_array() can only handle homogeneous arrays of"
                + " strings/ints/floats/arrays\n");
      }
      if (one.size() == 0 || other.size() == 0) {
        throw new LpcError("Illegal to have empty array in array for sort_array()\n");
      }
      return scalars(
          one.get(0),
          other.get(0),
          "sort_array() cannot handle arrays of arrays whose 1st elems\n"
              + "aren't strings/ints/floats\n");
    }

    private static int scalars(Object left, Object right, String complaint) {
      if (left instanceof LpcString one && right instanceof LpcString other) {
        return one.compareTo(other);
      }
      if (Values.isInt(left) && Values.isInt(right)) {
        return Long.compare(Values.asLong(left), Values.asLong(right));
      }
      if (left instanceof Double one && right instanceof Double other) {
        return compareFloats(one, other);
      }
      throw new LpcError(complaint);
    }
  }
}
