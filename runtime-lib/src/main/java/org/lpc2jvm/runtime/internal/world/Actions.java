package org.lpc2jvm.runtime.internal.world;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;

/** The verbs that one object can use, the latest first, and what to tell it when all fail. */
final class Actions {
  /** One {@code add_action}. It keeps its link when removed, for a search that is under way. */
  static final class Action {
    final LpcString verb;
    final int flags;
    final LpcObject owner;

    /** An {@link LpcFunction} or the name of a function of the owner. */
    final Object function;

    @Nullable Action next;

    Action(LpcString verb, int flags, LpcObject owner, Object function) {
      this.verb = verb;
      this.flags = flags;
      this.owner = owner;
      this.function = function;
    }
  }

  @Nullable Action first;

  /** The string or function that {@code notify_fail} was last given. */
  @Nullable Object failure;

  private int count;

  static Actions of(LpcObject player) {
    Actions actions = player.attachment(Actions.class);
    return actions == null ? player.attach(new Actions()) : actions;
  }

  int count() {
    return count;
  }

  void add(Action action) {
    action.next = first;
    first = action;
    count++;
  }

  /** Removes the first action that matches, or all that do, and gives the last one removed. */
  @Nullable Action remove(Predicate<Action> matches, boolean all) {
    Action removed = null;
    Action kept = null;
    for (Action action = first; action != null && (all || removed == null); action = action.next) {
      if (!matches.test(action)) {
        kept = action;
        continue;
      }
      if (kept == null) {
        first = action.next;
      } else {
        kept.next = action.next;
      }
      removed = action;
      count--;
    }
    return removed;
  }
}
