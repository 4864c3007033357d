package org.lpc2jvm.runtime.internal.user;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.Frame;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Delivers text to objects: down a connection, or to {@code catch_tell}. */
public final class Messages {
  private static final String CATCH_TELL = "catch_tell";
  private static final LpcString SNOOP_MARK = LpcString.of("%");

  private Messages() {}

  /** What {@code write} does: tells {@code this_player}, or else the console. */
  public static void write(Machine machine, LpcString text) {
    LpcObject player = machine.player();
    if (Driver.of(machine).master().object() == null && User.of(player) == null) {
      // A program that runs by itself is read at the console, whichever living it has made.
      machine.console().write(text);
      return;
    }
    Frame running = machine.frame();
    LpcObject reader =
        player == null && running != null && running.object().shadowing() != null
            ? running.object()
            : player;
    machine.setPlayer(reader == null ? null : reader.unshadowed());
    tell(machine, machine.player(), text);
    machine.setPlayer(player);
  }

  /** What {@code tell_object} does. Text for nobody goes to the console. */
  public static void tell(Machine machine, @Nullable LpcObject object, LpcString text) {
    if (object == null || object.isDestructed()) {
      machine.console().write(text);
      return;
    }
    User user = User.of(object);
    if (user == null || machine.settings().isOn(Setting.INTERACTIVE_CATCH_TELL)) {
      Calls.apply(machine, object, CATCH_TELL, Origin.DRIVER, text);
    } else {
      receive(machine, user, text);
    }
  }

  /** What {@code receive} does: sends text down a connection, and shows it to any snooper. */
  public static void receive(Machine machine, User user, LpcString text) {
    if (user.isConnected()) {
      user.send(text);
      if (!isCaughtByShadow(machine, user.body(), text)
          || machine.settings().isOn(Setting.SNOOP_SHADOWED)) {
        showSnooper(machine, user, text);
      }
    }
  }

  static void showSnooper(Machine machine, User user, LpcString text) {
    LpcObject snooper = user.snooper();
    if (snooper == null) {
      return;
    }
    User watcher = User.of(snooper);
    if (machine.settings().isOn(Setting.RECEIVE_SNOOP)) {
      machine.safely(() -> Calls.apply(machine, snooper, "receive_snoop", Origin.DRIVER, text));
    } else if (watcher != null) {
      receive(machine, watcher, SNOOP_MARK.concat(text));
    }
  }

  /** Offers text to the shadows of a player, leaving out the running one and those above it. */
  private static boolean isCaughtByShadow(Machine machine, LpcObject body, LpcString text) {
    if (body.shadowedBy() == null || machine.settings().isOn(Setting.INTERACTIVE_CATCH_TELL)) {
      return false;
    }
    Frame running = machine.frame();
    LpcObject outermost = null;
    for (LpcObject shadow = body.shadowedBy();
        shadow != null && (running == null || running.object() != shadow);
        shadow = shadow.shadowedBy()) {
      outermost = shadow;
    }
    return outermost != null
        && Calls.apply(machine, outermost, CATCH_TELL, Origin.DRIVER, text) != null;
  }
}
