package org.lpc2jvm.runtime.internal.program;

/** The words before a declaration's type. */
public record Modifiers(Access access, boolean nomask, boolean nosave, boolean varargs) {
  public static final Modifiers NONE = new Modifiers(Access.PUBLIC, false, false, false);

  /** What an heir sees of these, through an {@code inherit} that has its own modifiers. */
  public Modifiers inheritedBy(Modifiers inherit) {
    Access seen = access == Access.PRIVATE ? Access.HIDDEN : access;
    Access narrowed = seen.isAtLeast(inherit.access) ? inherit.access : seen;
    boolean same = narrowed == access && (nomask || !inherit.nomask) && (nosave || !inherit.nosave);
    return same
        ? this
        : new Modifiers(narrowed, nomask || inherit.nomask, nosave || inherit.nosave, varargs);
  }
}
