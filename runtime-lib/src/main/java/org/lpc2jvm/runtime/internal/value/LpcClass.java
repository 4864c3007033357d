package org.lpc2jvm.runtime.internal.value;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An instance of an LPC {@code class}. Members are known by position alone. */
public final class LpcClass {
  private static final long[] NO_BITS = {};

  /** Each member's value, or its {@link Tagged} tag if arithmetic left a number in {@code bits}. */
  private final @Nullable Object[] members;

  private long[] bits = NO_BITS;

  /** Takes over {@code members}. */
  public LpcClass(Object[] members) {
    this.members = members;
  }

  public int size() {
    return members.length;
  }

  public Object get(int index) {
    Object member = members[index];
    return member == null || member == Tagged.FLOAT
        ? Tagged.box(member, bits[index])
        : Values.live(member);
  }

  /** A member as a {@link Tagged} value, without boxing it. */
  public @Nullable Object getTagged(int index, Register result) {
    Object member = members[index];
    return member == null || member == Tagged.FLOAT
        ? Tagged.result(member, bits[index], result)
        : Tagged.unbox(member, result);
  }

  /** Makes each member that matches undefined. The test sees destructed objects as they are. */
  public void clearIf(Predicate<Object> matches) {
    for (int i = 0; i < members.length; i++) {
      if (matches.test(members[i] instanceof ObjectValue object ? object : get(i))) {
        members[i] = Values.UNDEFINED;
      }
    }
  }

  public void set(int index, Object value) {
    members[index] = value;
  }

  /** Stores a {@link Tagged} value, without boxing it. */
  public void setTagged(int index, @Nullable Object tag, long value) {
    if (Tagged.isNumber(tag)) {
      if (bits.length == 0) {
        bits = new long[members.length];
      }
      bits[index] = value;
    }
    if (members[index] != tag) {
      members[index] = tag;
    }
  }

  @Override
  public String toString() {
    return ValuePrinter.print(this);
  }
}
