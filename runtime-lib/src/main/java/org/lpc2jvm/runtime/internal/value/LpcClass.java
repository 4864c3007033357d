package org.lpc2jvm.runtime.internal.value;

import java.util.function.Predicate;

/** An instance of an LPC {@code class}. Members are known by position alone. */
public final class LpcClass {
  private final Object[] members;

  /** Takes over {@code members}. */
  public LpcClass(Object[] members) {
    this.members = members;
  }

  public int size() {
    return members.length;
  }

  public Object get(int index) {
    return Values.live(members[index]);
  }

  /** Makes each member that matches undefined. The test sees destructed objects as they are. */
  public void clearIf(Predicate<Object> matches) {
    LpcArray.of(members).clearIf(matches);
  }

  public void set(int index, Object value) {
    members[index] = value;
  }
}
