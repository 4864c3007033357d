package org.lpc2jvm.runtime.internal.world;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Which objects the running one may see, now that some have called {@code set_hide}. */
public final class Visibility {
  private final Machine machine;
  private final Master master;

  Visibility(Machine machine, Master master) {
    this.machine = machine;
    this.master = master;
  }

  /** Whether the master lets the running object hide, and see what is hidden. */
  public boolean isTrusted() {
    return master.object() == null
        || machine.frame() == null
        || !Values.isZero(Values.orZero(master.safeApply("valid_hide", machine.current())));
  }

  public boolean canSee(LpcObject object) {
    return !object.is(LpcObject.Flag.HIDDEN)
        || (machine.frame() != null && machine.current().is(LpcObject.Flag.HIDDEN))
        || isTrusted();
  }

  /** The object, or null if it is null or cannot be seen. */
  public @Nullable LpcObject ifSeen(@Nullable LpcObject object) {
    return object != null && canSee(object) ? object : null;
  }

  /** Removes from a list the objects that cannot be seen, asking the master once at most. */
  public List<LpcObject> retainSeen(List<LpcObject> objects) {
    for (LpcObject object : objects) {
      if (object.is(LpcObject.Flag.HIDDEN)) {
        if (!isTrusted()) {
          objects.removeIf(each -> each.is(LpcObject.Flag.HIDDEN));
        }
        break;
      }
    }
    return objects;
  }

  /** As many of the objects that can be seen as an array may hold. */
  public LpcArray seen(List<LpcObject> objects) {
    retainSeen(objects);
    int limit = machine.limits().array();
    return LpcArray.of((objects.size() > limit ? objects.subList(0, limit) : objects).toArray());
  }
}
