package org.lpc2jvm.runtime.internal.value;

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

  public void set(int index, Object value) {
    members[index] = value;
  }
}
