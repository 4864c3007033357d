package org.lpc2jvm.runtime.internal.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Program;

/** Who the running LPC is acting for, beyond the {@code this_player} that the machine keeps. */
public final class Players {
  private @Nullable LpcObject interactive;

  Players() {}

  /** Whether {@code say}, {@code tell_room} and {@code message} reach an object. */
  public static boolean listens(Machine machine, LpcObject object) {
    if (object.is(LpcObject.Flag.LIVING) || object.is(LpcObject.Flag.INTERACTIVE)) {
      return true;
    }
    Program program = object.program();
    return machine.config().hasOption("NO_ADD_ACTION")
        && (program.find("catch_tell") != null || program.find("receive_message") != null);
  }

  /** The {@code this_player} that a callback asked for now is to have when it runs. */
  public static @Nullable LpcObject forCallback(Machine machine) {
    return machine.settings().isOn(Setting.THIS_PLAYER_IN_CALL_OUT) ? machine.player() : null;
  }

  /** {@code this_player(1)}: the user whose input started this evaluation. */
  public @Nullable LpcObject interactive() {
    return interactive == null || interactive.isDestructed() ? null : interactive;
  }

  /** Sets {@code this_player(1)} until the running task of the {@link Scheduler} ends. */
  public void setInteractive(@Nullable LpcObject user) {
    interactive = user;
  }
}
