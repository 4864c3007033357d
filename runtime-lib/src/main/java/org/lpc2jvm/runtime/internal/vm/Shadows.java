package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcError;

/** Builds and breaks chains of shadows. {@link Calls} follows them. */
public final class Shadows {
  private Shadows() {}

  /**
   * Makes the running object the outermost shadow of another. Gives the object that it now covers
   * directly, or null if the master refuses.
   */
  public static @Nullable LpcObject cast(Machine machine, LpcObject victim) {
    LpcObject shadow = machine.current();
    check(machine, shadow, victim);
    if (!machine.master().approves("valid_shadow", victim)
        || victim.isDestructed()
        || shadow.isDestructed()) {
      return null;
    }
    // The master's code may have changed either chain.
    check(machine, shadow, victim);
    LpcObject top = victim;
    while (top.shadowedBy != null) {
      top = top.shadowedBy;
    }
    shadow.shadowing = top;
    top.shadowedBy = shadow;
    return top;
  }

  /** Takes an object out of its chain and joins the rest. False if it was in none. */
  public static boolean unlink(LpcObject object) {
    LpcObject above = object.shadowedBy;
    LpcObject below = object.shadowing;
    if (above != null) {
      above.shadowing = below;
    }
    if (below != null) {
      below.shadowedBy = above;
    }
    object.shadowedBy = null;
    object.shadowing = null;
    return above != null || below != null;
  }

  /** Unlinks an object that is ending. If it is no shadow itself, its shadows end with it. */
  static void dissolve(Machine machine, LpcObject object) {
    Deque<LpcObject> shadows = new ArrayDeque<>();
    while (object.shadowing == null && object.shadowedBy != null) {
      LpcObject shadow = object.shadowedBy;
      unlink(shadow);
      shadows.push(shadow);
    }
    unlink(object);
    for (LpcObject shadow : shadows) {
      machine.loader().destruct(shadow);
    }
  }

  private static void check(Machine machine, LpcObject shadow, LpcObject victim) {
    refuseIf(victim == shadow, "Can't shadow self\n");
    refuseIf(shadow.shadowing != null, "Already shadowing.\n");
    refuseIf(shadow.shadowedBy != null, "Can't shadow when shadowed.\n");
    refuseIf(shadow.environment() != null, "The shadow must not reside inside another object.\n");
    refuseIf(victim == machine.master().object(), "cannot shadow the master object.\n");
    refuseIf(victim.shadowing != null, "Can't shadow a shadow.\n");
    for (String name : shadow.program.layout().functionNames()) {
      Target covered = victim.program.find(name);
      if (covered != null
          && covered.member().modifiers().nomask()
          && shadow.program.find(name) != null) {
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
