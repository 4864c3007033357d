package org.lpc2jvm.runtime.internal.world;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Frame;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/** Takes an object out of the world, with its shadows and whatever stays inside it. */
final class Destructor {

  private final Machine machine;
  private final Loader loader;
  private final Movement movement;

  /** Destructed objects whose code is still running, and so still needs their variables. */
  private final List<LpcObject> lingering = new ArrayList<>();

  /** The only object that may be destructed, while its {@code move_or_destruct} runs. */
  private @Nullable LpcObject evicted;

  Destructor(Machine machine, Loader loader, Movement movement) {
    this.machine = machine;
    this.loader = loader;
    this.movement = movement;
  }

  void destruct(LpcObject object) {
    if (evicted != null && evicted != object) {
      throw new LpcError("Only this_object() can be destructed from move_or_destruct.\n");
    }
    notifyAndUnshadow(object);
    if (object.firstItem() != null) {
      empty(object);
    }
    remove(object);
  }

  private void notifyAndUnshadow(LpcObject object) {
    if (object.is(LpcObject.Flag.NOTIFY_DESTRUCT)) {
      object.set(LpcObject.Flag.NOTIFY_DESTRUCT, false);
      machine.safely(() -> Calls.apply(machine, object, "on_destruct", Origin.DRIVER));
    }
    if (object.shadowedBy() != null || object.shadowing() != null) {
      Shadows.dissolve(object, loader);
    }
  }

  /** Offers each item, at any depth, the chance to move out, and destructs those that stay. */
  private void empty(LpcObject outermost) {
    Deque<LpcObject> doomed = new ArrayDeque<>();
    LpcObject outerEvicted = evicted;
    LpcObject container = outermost;
    try {
      while (container != outermost || container.firstItem() != null) {
        LpcObject item = container.firstItem();
        if (item == null) {
          remove(container);
          container = doomed.pop();
          continue;
        }
        evicted = item;
        Object outside = Values.orZero(container.environment());
        Calls.apply(machine, item, "move_or_destruct", Origin.DRIVER, outside);
        evicted = null;
        if (item == container.firstItem()) {
          notifyAndUnshadow(item);
          doomed.push(container);
          container = item;
        }
      }
    } finally {
      evicted = outerEvicted;
    }
  }

  private void remove(LpcObject object) {
    if (loader.vitalObjects().isVital(object)) {
      loader.vitalObjects().replace(object);
    }
    object.notifyBeforeDestruct();
    if (!object.isDestructed()) {
      movement.leave(object);
      machine.objects().remove(object);
      object.markDestructed();
      releaseVariables(object);
    }
  }

  /** Stale references outlive an object, and must not keep alive all that it referred to. */
  private void releaseVariables(LpcObject destructed) {
    for (int i = lingering.size() - 1; i >= 0; i--) {
      if (!isRunning(lingering.get(i))) {
        lingering.remove(i).clearVariables();
      }
    }
    if (isRunning(destructed)) {
      lingering.add(destructed);
    } else {
      destructed.clearVariables();
    }
  }

  private boolean isRunning(LpcObject object) {
    for (Frame frame = machine.frame(); frame != null; frame = frame.caller()) {
      if (frame.object() == object) {
        return true;
      }
    }
    return false;
  }
}
