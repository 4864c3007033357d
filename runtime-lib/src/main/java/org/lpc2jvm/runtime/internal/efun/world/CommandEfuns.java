package org.lpc2jvm.runtime.internal.efun.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Verbs, and running commands through them. */
public final class CommandEfuns implements EfunPackage {
  private static final String WHEN = "!NO_ADD_ACTION";
  private static final int MAX_COMMAND_BYTES = 999;

  @Efun(
      value = "void add_action(string|function action, string|string* verbs, int flag?)",
      when = WHEN,
      doc =
          "Gives `this_player` verbs that call a function of this object. With `flag` 1 a verb need"
              + " only begin the first word; with 2 the rest of that word is argument too.")
  public static void addAction(Driver driver, Object action, Object verbs, @Nullable Long flag) {
    for (Object verb : verbs instanceof LpcArray list ? list : LpcArray.of(verbs)) {
      if (verb instanceof LpcString text) {
        driver.commands().add(action, text, flag == null ? 0 : flag);
      }
    }
  }

  @Efun(
      value = "int remove_action(string|function action, string verb)",
      when = WHEN,
      doc = "Takes back a verb that this object gave to `this_player`. 0 if there was none.")
  public static boolean removeAction(Driver driver, Object action, LpcString verb) {
    return driver.commands().remove(action, verb);
  }

  @Efun(value = "string query_verb()", when = WHEN, doc = "The verb of the running command, or 0.")
  public static @Nullable LpcString queryVerb(Driver driver) {
    return driver.commands().verb();
  }

  @Efun(
      value = "int command(string text)",
      when = WHEN,
      doc = "Runs a command as this object. Gives its evaluation cost, or 0 if no action took it.")
  public static long command(Machine machine, LpcString text) {
    if (text.byteLength() > MAX_COMMAND_BYTES) {
      throw new LpcError("Too long command.\n");
    }
    LpcObject self = machine.current();
    long before = machine.clock().remaining();
    return !self.isDestructed() && Driver.of(machine).commands().run(self, text)
        ? Math.max(1, before - machine.clock().remaining())
        : 0;
  }

  @Efun(
      value = "mixed* commands()",
      when = WHEN,
      doc = "This object's actions, each as `({ verb, flag, object, function })`.")
  public static LpcArray commands(Driver driver) {
    return driver.commands().list(driver.machine().current());
  }

  @Efun(
      value = "void notify_fail(string|function message)",
      when = WHEN,
      doc = "Sets what `this_player` is told if no action takes the running command.")
  public static void notifyFail(Driver driver, Object message) {
    driver.commands().setFailure(message);
  }

  @Efun(
      value = "mixed query_notify_fail()",
      in = "contrib",
      when = WHEN,
      doc = "What `notify_fail` has set for `this_player`, or 0.")
  public static @Nullable Object queryNotifyFail(Driver driver) {
    LpcObject player = driver.machine().player();
    return player == null ? null : driver.commands().failure(player);
  }
}
