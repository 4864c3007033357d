package org.lpc2jvm.runtime.internal.efun.data;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.Floats;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Walks a value depth first, without recursion, and stops at each place that closes a loop. */
final class CycleSearch {
  private static final int MAX_KEY_BYTES = 32;

  private final Machine machine;
  private final List<Cursor> trail = new ArrayList<>();

  /** Each container that has been entered, and whether the walk is still inside it. */
  private final IdentityHashMap<Object, Boolean> inside = new IdentityHashMap<>();

  CycleSearch(Machine machine, Object root) {
    this.machine = machine;
    enter(root);
  }

  /** Moves to the next place that closes a loop. False when there are no more. */
  boolean advance() {
    while (!trail.isEmpty()) {
      machine.poll();
      Object child = innermost().next();
      if (child == null) {
        inside.put(trail.remove(trail.size() - 1).container, false);
      } else if (enter(child)) {
        return true;
      }
    }
    return false;
  }

  /** The way from the root to the present place. */
  LpcString path() {
    StringMaker path = machine.newString();
    for (Cursor cursor : trail) {
      path.add(cursor.label());
    }
    return path.build();
  }

  /** Empties the present place. */
  void cut() {
    innermost().clear();
  }

  private Cursor innermost() {
    return trail.get(trail.size() - 1);
  }

  /** Goes into a container that is new. True if the walk is already inside it. */
  private boolean enter(Object value) {
    if (!(value instanceof LpcArray
        || value instanceof LpcMapping
        || value instanceof LpcClass
        || value instanceof LpcFunction)) {
      return false;
    }
    Boolean open = inside.putIfAbsent(value, true);
    if (open == null) {
      trail.add(new Cursor(value));
    }
    return open != null && open;
  }

  /** A place in one container. */
  private static final class Cursor {
    final Object container;
    private int position = -1;
    private boolean atKey;

    Cursor(Object container) {
      this.container = container;
    }

    @Nullable Object next() {
      if (container instanceof LpcMapping entries) {
        atKey = !atKey;
        if (!atKey) {
          return entries.valueAt(position);
        }
        position = entries.next(position);
        return position < 0 ? null : entries.keyAt(position);
      }
      position++;
      if (container instanceof LpcArray items) {
        return position < items.size() ? items.get(position) : null;
      }
      if (container instanceof LpcClass members) {
        return position < members.size() ? members.get(position) : null;
      }
      Object[] bound = ((LpcFunction) container).boundArguments();
      return position < bound.length ? bound[position] : null;
    }

    void clear() {
      if (container instanceof LpcArray items) {
        items.set(position, Values.ZERO);
      } else if (container instanceof LpcClass members) {
        members.set(position, Values.ZERO);
      } else if (container instanceof LpcFunction pointer) {
        pointer.boundArguments()[position] = Values.ZERO;
      } else if (atKey) {
        ((LpcMapping) container).removeAt(position);
        atKey = false;
      } else {
        ((LpcMapping) container).setValueAt(position, Values.ZERO);
      }
    }

    String label() {
      if (container instanceof LpcMapping entries) {
        return (atKey ? "[key " : "[") + describe(entries.keyAt(position)) + "]";
      }
      if (container instanceof LpcClass) {
        return "." + position;
      }
      return (container instanceof LpcFunction ? "(args)[" : "[") + position + "]";
    }

    private static String describe(Object key) {
      if (key instanceof LpcString text) {
        int end = Math.min(text.byteLength(), MAX_KEY_BYTES);
        while (end > 0 && Ascii.isContinuation(Ascii.peek(text, end))) {
          end--;
        }
        return "\"" + text.substring(0, end) + "\"";
      }
      if (key instanceof Double number) {
        return Floats.general(number);
      }
      if (key instanceof LpcObject object) {
        return "OBJ(" + object.name().substring(1) + ")";
      }
      return Values.isInt(key) ? key.toString() : "<" + ValueType.of(key) + ">";
    }
  }
}
