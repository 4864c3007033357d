package org.lpc2jvm.runtime.internal.world;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Master;

/** Which objects the running one may see, now that some have called {@code set_hide}. */
public final class Visibility {
  private Visibility() {}

  /** Whether the master lets the running object hide, and see what is hidden. */
  public static boolean isTrusted(Machine machine) {
    Master master = machine.master();
    return master.object() == null
        || machine.frame() == null
        || !Values.isZero(Values.orZero(master.safeApply("valid_hide", machine.current())));
  }

  public static boolean canSee(Machine machine, LpcObject object) {
    return !object.is(LpcObject.Flag.HIDDEN)
        || (machine.frame() != null && machine.current().is(LpcObject.Flag.HIDDEN))
        || isTrusted(machine);
  }

  /** The object, or null if it is null or cannot be seen. */
  public static @Nullable LpcObject ifSeen(Machine machine, @Nullable LpcObject object) {
    return object != null && canSee(machine, object) ? object : null;
  }

  /** The object itself, or the one with this name, loaded if need be and visible; or null. */
  public static @Nullable LpcObject resolve(Machine machine, Object objectOrName) {
    if (objectOrName instanceof LpcString name) {
      return ifSeen(machine, machine.loader().load(name.toString()));
    }
    return Values.live(objectOrName) instanceof LpcObject object ? object : null;
  }

  /** Removes from a list the objects that cannot be seen, asking the master once at most. */
  public static List<LpcObject> retainSeen(Machine machine, List<LpcObject> objects) {
    for (LpcObject object : objects) {
      if (object.is(LpcObject.Flag.HIDDEN)) {
        if (!isTrusted(machine)) {
          objects.removeIf(each -> each.is(LpcObject.Flag.HIDDEN));
        }
        break;
      }
    }
    return objects;
  }

  /** As many of the objects that can be seen as an array may hold. */
  public static LpcArray seen(Machine machine, List<LpcObject> objects) {
    retainSeen(machine, objects);
    int limit = machine.limits().array();
    return LpcArray.of((objects.size() > limit ? objects.subList(0, limit) : objects).toArray());
  }
}
