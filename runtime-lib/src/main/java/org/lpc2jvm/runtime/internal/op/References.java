package org.lpc2jvm.runtime.internal.op;

import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Reference;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Code;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The places that {@code ref} arguments stand for. */
public final class References {
  private References() {}

  /** The home of a local whose reference is taken. */
  private static final class Cell implements Reference {
    private Object value;

    Cell(Object value) {
      this.value = value;
    }

    @Override
    public Object get() {
      return value;
    }

    @Override
    public void set(Object newValue) {
      value = newValue;
    }

    @Override
    public String toString() {
      return value.toString();
    }
  }

  private record Global(LpcObject object, int slot) implements Reference {
    @Override
    public Object get() {
      return object.variable(slot);
    }

    @Override
    public void set(Object value) {
      object.setVariable(slot, value);
    }
  }

  private record Member(Object subject, int index) implements Reference {
    @Override
    public Object get() {
      return Indexing.member(subject, index);
    }

    @Override
    public void set(Object value) {
      Indexing.setMember(value, subject, index);
    }
  }

  private record Item(Object index, Reference holder, int form, Machine machine)
      implements Reference {
    @Override
    public Object get() {
      return IndexAssignment.get(index, holder.get(), form, machine);
    }

    @Override
    public void set(Object value) {
      Object subject = holder.get();
      Object changed = IndexAssignment.set(value, index, subject, form, machine);
      if (changed != subject) {
        holder.set(changed);
      }
    }
  }

  /** A mapping's value. Once its key is deleted, this keeps the value to itself. */
  private static final class Entry implements Reference {
    private final LpcMapping entries;
    private final Object key;
    private Object last;

    Entry(LpcMapping entries, Object key) {
      this.entries = entries;
      this.key = key;
      last = entries.get(key);
    }

    @Override
    public Object get() {
      return entries.containsKey(key) ? entries.get(key) : Values.live(last);
    }

    @Override
    public void set(Object value) {
      last = value;
      if (entries.containsKey(key)) {
        entries.put(key, value);
      }
    }
  }

  public static Object cell(Object value) {
    return new Cell(value);
  }

  public static Object toGlobal(int slot, LpcObject self, Code code) {
    return new Global(self, code.base + slot);
  }

  public static Object toMember(Object subject, int index) {
    Reference member = new Member(subject, index);
    member.get();
    return member;
  }

  /**
   * An item of what {@code holder} has now; or of a string, a character of whatever it has later.
   */
  public static Object toItem(Object index, Object holder, int form, Machine machine) {
    Object subject = get(holder);
    boolean isValue = subject instanceof LpcString || Values.isZero(subject);
    Reference item = new Item(index, isValue ? checked(holder) : new Cell(subject), form, machine);
    Object present = item.get();
    if (subject instanceof LpcMapping entries) {
      item.set(present);
      return new Entry(entries, index);
    }
    return item;
  }

  public static Object get(Object reference) {
    return checked(reference).get();
  }

  public static void set(Object value, Object reference) {
    checked(reference).set(value);
  }

  private static Reference checked(Object value) {
    if (value instanceof Reference reference) {
      return reference;
    }
    throw new LpcError("Non-reference value passed as reference argument.\n");
  }
}
