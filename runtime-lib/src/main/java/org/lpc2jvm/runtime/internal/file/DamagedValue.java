package org.lpc2jvm.runtime.internal.file;

/** Text that is not a value in the save format. */
public final class DamagedValue extends Exception {
  private static final long serialVersionUID = 1;

  private final String kind;
  private final int offset;

  public DamagedValue(String kind, int offset) {
    super(null, null, false, false);
    this.kind = kind;
    this.offset = offset;
  }

  /** What was being read, in the word that FluffOS's error has for it. */
  public String kind() {
    return kind;
  }

  public int offset() {
    return offset;
  }
}
