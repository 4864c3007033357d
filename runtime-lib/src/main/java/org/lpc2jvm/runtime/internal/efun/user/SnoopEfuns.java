package org.lpc2jvm.runtime.internal.efun.user;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.user.Users;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Watching what a user types and sees. */
public final class SnoopEfuns implements EfunPackage {

  private static final String SNOOPING = "!NO_SNOOP";

  @Efun(
      value = "object snoop(object watcher, object user?)",
      doc =
          "Shows all that a user types and sees to the watcher's `receive_snoop`, and gives the"
              + " user; 0 if that would make a loop. With no user it stops the watcher.",
      when = SNOOPING)
  public static @Nullable LpcObject snoop(
      Machine machine, LpcObject watcher, @Nullable LpcObject object) {
    User victim = User.of(object);
    if (object != null && victim == null) {
      throw new LpcError("Second argument of snoop() is not interactive!\n");
    }
    for (LpcObject above = watcher; above != null; above = querySnoop(above)) {
      if (above == object) {
        return null;
      }
    }
    User previous = User.of(querySnooping(machine, watcher));
    if (previous != null) {
      previous.setSnooper(null);
    }
    if (victim == null) {
      return watcher;
    }
    victim.setSnooper(watcher);
    return object;
  }

  @Efun(
      value = "object query_snoop(object user)",
      doc = "The object that snoops on a user, or 0.",
      when = SNOOPING)
  public static @Nullable LpcObject querySnoop(LpcObject object) {
    User user = User.of(object);
    return user == null ? null : user.snooper();
  }

  @Efun(
      value = "object query_snooping(object watcher)",
      doc = "The user that an object snoops on, or 0.",
      when = SNOOPING)
  public static @Nullable LpcObject querySnooping(Machine machine, LpcObject watcher) {
    for (User user : Users.of(machine).all()) {
      if (user.snooper() == watcher) {
        return user.body();
      }
    }
    return null;
  }
}
