package org.lpc2jvm.runtime.internal.vm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.value.LpcError;

/**
 * The superclass of every compiled class. An instance is one program as inherited at one place in a
 * top program: it knows where its globals start and which of its functions are overridden. So the
 * bytecode of a base is shared by all its heirs, and all the clones of a program share one
 * instance.
 */
@SuppressWarnings("NullAway.Init")
public abstract class Code {
  public Machine machine;
  public Object[] constants;

  /** The slot of this program's first variable, inherited ones included. */
  public int base;

  /** Bit {@code i % 64} is set if the top program overrides direct call {@code i}. */
  public long overridden;

  /** The number of this program's entry 0, which compiled code gives to {@link Machine#enter}. */
  public long firstFunction;

  private Program program;
  private Program top;
  private @Nullable Code[] parents;
  private @Nullable Object[] inheritedCalls = CallCache.EMPTY;
  private int inheritedCount;

  /** A new, unlinked instance of this class. */
  protected abstract Code another();

  /**
   * Runs a function or function pointer of this program. Missing arguments are undefined. It gives
   * a {@link Reply}.
   */
  @Reply.Given
  public abstract Object dispatch(int entry, LpcObject self, Object[] arguments);

  /** The program that this is the code of. */
  public final Program program() {
    return program;
  }

  /** The program of the objects that run this. */
  public final Program top() {
    return top;
  }

  /**
   * Calls a function of the same object, wherever the top program gets it from, for a {@link
   * Reply}.
   */
  @Reply.Given
  public final Object callLocal(LpcObject self, String name, int hash, Object[] arguments) {
    Target target = top.find(name, hash);
    if (target == null) {
      throw new LpcError("Undefined function called: " + name + "\n");
    }
    return target.code().dispatch(target.entry(), self, arguments);
  }

  /**
   * Calls {@code parent::name}, for a {@link Reply}.
   *
   * @param call the position of the inherit, a colon, and the name
   */
  @Reply.Given
  public final Object callInherited(LpcObject self, String call, int hash, Object[] arguments) {
    Target target = (Target) inheritedCalls[CallCache.placeOf(call, hash, inheritedCalls) + 1];
    if (target == null) {
      target = linkInherited(call);
    }
    return target.code().dispatch(target.entry(), self, arguments);
  }

  /** The code of an inherit of this program. */
  final Code parent(int inherit) {
    Code parent = parents[inherit];
    if (parent == null) {
      parent =
          program.parents().get(inherit).codeWithin(top, base + program.layout().offsetOf(inherit));
      parents[inherit] = parent;
    }
    return parent;
  }

  /** Follows a function of this program's layout down to the code that defines it. */
  final Target target(Layout.Member member) {
    Code code = this;
    for (Layout.Member step = member; step.via() != null; step = step.via()) {
      code = code.parent(step.inherit());
    }
    return new Target(code, member.function().entry(), member.modifiers().access(), member);
  }

  final void link(Machine world, Program own, Program heir, int firstSlot, Object[] ownConstants) {
    machine = world;
    program = own;
    top = heir;
    base = firstSlot;
    constants = ownConstants;
    firstFunction = own.serial() * Ancestry.NUMBERS_PER_PROGRAM;
    parents = new Code[own.parents().size()];
    List<String> direct = own.info().directCalls();
    for (int i = 0; own != heir && i < direct.size(); i++) {
      if (!isOwn(heir.layout().function(direct.get(i)))) {
        overridden |= 1L << i;
      }
    }
  }

  /** Whether a function of the top program is the one in this very copy of its program. */
  private boolean isOwn(Layout.@Nullable Member member) {
    if (member == null || member.owner() != program.layout()) {
      return false;
    }
    Layout layout = top.layout();
    int slot = 0;
    for (Layout.Member step = member; step.via() != null; step = step.via()) {
      slot += layout.offsetOf(step.inherit());
      layout = layout.parents().get(step.inherit());
    }
    return slot == base;
  }

  private Target linkInherited(String call) {
    int colon = call.indexOf(':');
    Code parent = parent(Integer.parseInt(call, 0, colon, 10));
    String name = call.substring(colon + 1);
    Layout.Member member = parent.program.layout().function(name);
    if (member == null || !member.function().isDefined()) {
      throw new LpcError("Undefined function called: " + name + "\n");
    }
    Target target = parent.target(member);
    inheritedCalls = CallCache.add(call, target, ++inheritedCount, inheritedCalls);
    return target;
  }
}
