package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.FunctionValue;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;

/** An LPC function pointer: code, the object that it runs in, and any arguments bound to it. */
public final class LpcFunction extends FunctionValue {
  /** What a pointer points to, with the number that {@code functionp} gives for it. */
  public enum Kind {
    LOCAL(2, Origin.LOCAL),
    EFUN(3, Origin.FUNCTION_POINTER),
    SIMUL(4, Origin.FUNCTION_POINTER),
    /** An expression or anonymous function that any object could run. */
    FUNCTIONAL(5, Origin.FUNCTIONAL),
    /** One that uses its object's globals or functions. */
    OWN_FUNCTIONAL(5, Origin.FUNCTIONAL);

    private final int number;
    private final Origin origin;

    Kind(int number, Origin origin) {
      this.number = number;
      this.origin = origin;
    }

    public int number() {
      return number;
    }
  }

  private final Kind kind;
  private final LpcObject owner;
  private final Code code;
  private final int entry;
  private final String name;
  private final Object[] bound;

  private LpcFunction(
      Kind kind, LpcObject owner, Code code, int entry, String name, Object[] bound) {
    this.kind = kind;
    this.owner = owner;
    this.code = code;
    this.entry = entry;
    this.name = name;
    this.bound = bound;
  }

  /** {@code (: name, bound... :)} for a function of the running object. */
  public static LpcFunction local(String name, Object[] bound, LpcObject self, Code code) {
    Target target = code.top().find(name);
    return new LpcFunction(
        Kind.LOCAL,
        self,
        target == null ? code : target.code(),
        target == null ? -1 : target.entry(),
        name,
        bound);
  }

  /** A pointer to an entry of the running program that was compiled for this purpose. */
  public static LpcFunction closure(
      Kind kind, int entry, String name, Object[] bound, LpcObject self, Code code) {
    return new LpcFunction(kind, self, code, entry, name, bound);
  }

  public Kind kind() {
    return kind;
  }

  /** The object that this runs in, which may have been destructed. */
  public LpcObject owner() {
    return owner;
  }

  @Override
  public Object[] boundArguments() {
    return bound;
  }

  @Override
  public String describe() {
    return name;
  }

  public boolean isBindable() {
    return kind != Kind.LOCAL && kind != Kind.OWN_FUNCTIONAL;
  }

  /** The same code, to run in another object. This must be bindable. */
  public LpcFunction boundTo(LpcObject other) {
    return new LpcFunction(kind, other, code, entry, name, bound);
  }

  public Object call(Object... arguments) {
    return Reply.value(run(arguments), code.machine);
  }

  /** Like {@link #call}, for a {@link Reply}. */
  @Reply.Given
  public Object run(Object[] arguments) {
    if (isStale()) {
      return relinked().run(arguments);
    }
    return Calls.run(
        code.machine,
        owner,
        code,
        entry,
        kind.origin,
        bound.length == 0 ? arguments : Calls.join(bound, arguments));
  }

  @Override
  public String toString() {
    return ValuePrinter.print(this);
  }

  int entry() {
    return entry;
  }

  /** The frame of a call that is made from here, or null if {@link #call} has more to do. */
  @Nullable Frame frameOnTop() {
    Machine machine = code.machine;
    return isStale() ? null : new Frame(machine.frame, owner, code, kind.origin, machine.depth);
  }

  private boolean isStale() {
    return owner.isDestructed() || entry < 0 || (owner.program != code.top() && !isBindable());
  }

  /** Whether this can run only while its owner has code of this program. */
  public boolean dependsOn(Program program) {
    return !isBindable() && code.program() == program;
  }

  /** The same function in the program that {@code replace_program} has left its owner with. */
  private LpcFunction relinked() {
    Code successor = entry < 0 ? null : Narrowing.successor(owner, code);
    if (successor == null) {
      throw uncallable();
    }
    return new LpcFunction(kind, owner, successor, entry, name, bound);
  }

  private LpcError uncallable() {
    if (owner.isDestructed()) {
      return new LpcError("Owner (" + owner.name() + ") of function pointer is destructed.\n");
    }
    if (entry < 0) {
      return new LpcError("Undefined lfun pointer called: " + name + "\n");
    }
    return new LpcError(
        "Stale function pointer: owner "
            + owner.name()
            + " was recompiled since it was created.\n");
  }
}
