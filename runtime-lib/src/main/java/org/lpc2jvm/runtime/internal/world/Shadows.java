package org.lpc2jvm.runtime.internal.world;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Target;

/** Builds and breaks chains of shadows. {@link Calls} follows them. */
public final class Shadows {
  private final Machine machine;
  private final Master master;

  Shadows(Machine machine, Master master) {
    this.machine = machine;
    this.master = master;
  }

  /**
   * Makes the running object the outermost shadow of another. Gives the object that it now covers
   * directly, or null if the master refuses.
   */
  public @Nullable LpcObject cast(LpcObject victim) {
    LpcObject shadow = machine.current();
    check(shadow, victim);
    if (!master.approves("valid_shadow", victim)
        || victim.isDestructed()
        || shadow.isDestructed()) {
      return null;
    }
    // The master's code may have changed either chain.
    check(shadow, victim);
    return shadow.cover(victim);
  }

  /** Unlinks an object that is ending. If it is no shadow itself, its shadows end with it. */
  static void dissolve(LpcObject object, Loader loader) {
    Deque<LpcObject> shadows = new ArrayDeque<>();
    while (object.shadowing() == null && object.shadowedBy() != null) {
      LpcObject shadow = object.shadowedBy();
      shadow.leaveShadows();
      shadows.push(shadow);
    }
    object.leaveShadows();
    for (LpcObject shadow : shadows) {
      loader.destruct(shadow);
    }
  }

  private void check(LpcObject shadow, LpcObject victim) {
    refuseIf(victim == shadow, "Can't shadow self\n");
    refuseIf(shadow.shadowing() != null, "Already shadowing.\n");
    refuseIf(shadow.shadowedBy() != null, "Can't shadow when shadowed.\n");
    refuseIf(shadow.environment() != null, "The shadow must not reside inside another object.\n");
    refuseIf(victim == master.object(), "cannot shadow the master object.\n");
    refuseIf(victim.shadowing() != null, "Can't shadow a shadow.\n");
    for (String name : shadow.program().layout().functionNames()) {
      Target covered = victim.program().find(name);
      if (covered != null
          && covered.member().modifiers().nomask()
          && shadow.program().find(name) != null) {
        throw new LpcError("Illegal to shadow 'nomask' function \"" + name + "\".\n");
      }
    }
  }

  private static void refuseIf(boolean wrong, String reason) {
    if (wrong) {
      throw new LpcError("shadow: " + reason);
    }
  }
}
