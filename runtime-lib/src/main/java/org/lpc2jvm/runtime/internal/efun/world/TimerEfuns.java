package org.lpc2jvm.runtime.internal.efun.world;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.CallOuts;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.HeartBeats;

/** Calls that come later: call_outs, heart beats, resets and clean-ups. */
public final class TimerEfuns implements EfunPackage {
  private static final double MILLIS_PER_SECOND = 1000;

  @Efun(
      value = "int call_out(string|function action, int|float seconds, mixed arguments...)",
      doc = "Calls a function after a delay, rounded up to game ticks, and gives a handle.")
  public static long callOut(Machine machine, Object action, double seconds, Object[] arguments) {
    return schedule(machine, action, seconds, arguments, false);
  }

  @Efun(
      value =
          "int call_out_walltime(string|function action, int|float seconds, mixed arguments...)",
      doc = "Like `call_out`, to the millisecond and not by game ticks.")
  public static long callOutWalltime(
      Machine machine, Object action, double seconds, Object[] arguments) {
    return schedule(machine, action, seconds, arguments, true);
  }

  @Efun(
      value = "int find_call_out(int|string call)",
      doc = "The seconds until this object's `call_out` with this handle or name, or -1.")
  public static long findCallOut(Driver driver, Object call) {
    return driver.callOuts().secondsLeft(driver.machine().current(), call);
  }

  @Efun(
      value = "int remove_call_out(int|string call?)",
      doc =
          "Cancels a `call_out` by handle or name, and gives the seconds that were left or -1. With"
              + " no argument, cancels all of this object's.")
  public static long removeCallOut(Driver driver, @Nullable Object call) {
    if (call == null) {
      CallOuts.removeAll(driver.machine().current());
      return 0;
    }
    return driver.callOuts().remove(driver.machine().current(), call);
  }

  @Efun(
      value = "mixed* call_out_info()",
      reportsOnly = true,
      doc = "Every pending `call_out`, as `({ object, function, seconds })`.")
  public static LpcArray callOutInfo(Driver driver) {
    return driver.callOuts().describe();
  }

  @Efun(
      value = "void set_heart_beat(int interval)",
      doc = "Has `heart_beat` called in this object at every `interval`th beat. 0 stops it.")
  public static void setHeartBeat(Driver driver, long interval) {
    driver.heartBeats().set(driver.machine().current(), interval);
  }

  @Efun(
      value = "int query_heart_beat(object ob = this_object())",
      doc = "The interval that an object gave to `set_heart_beat`.")
  public static long queryHeartBeat(LpcObject object) {
    return HeartBeats.intervalOf(object);
  }

  @Efun(
      value = "object* heart_beats()",
      in = "contrib",
      reportsOnly = true,
      doc = "The objects with a heart beat.")
  public static LpcArray heartBeats(Machine machine) {
    return Driver.of(machine).visibility().seen(Driver.of(machine).heartBeats().objects());
  }

  @Efun(
      value = "void set_reset(object ob, int seconds?)",
      doc = "Sets the time until an object's next `reset`; by default as the config says.")
  public static void setReset(Driver driver, LpcObject object, @Nullable Long seconds) {
    if (seconds == null) {
      driver.upkeep().scheduleReset(object);
    } else {
      driver.upkeep().scheduleReset(object, seconds);
    }
  }

  @Efun(
      value = "int request_clean_up(object ob = this_object())",
      doc = "Has `clean_up` asked again after it gave 0. Gives 0 if there is no such function.")
  public static boolean requestCleanUp(Driver driver, LpcObject object) {
    return driver.upkeep().requestCleanUp(object);
  }

  @Efun(
      value = "void set_clean_up(object ob, int seconds?)",
      doc = "Has `clean_up` asked after so many seconds, idle or not; by default when it is idle.")
  public static void setCleanUp(Driver driver, LpcObject object, @Nullable Long seconds) {
    driver.upkeep().scheduleCleanUp(object, seconds);
  }

  private static long schedule(
      Machine machine, Object action, double seconds, Object[] arguments, boolean byWallClock) {
    if (machine.current().isDestructed()) {
      return 0;
    }
    long millis = Math.max(0, (long) (seconds * MILLIS_PER_SECOND));
    return Driver.of(machine)
        .callOuts()
        .add(Callback.of(machine, action, arguments), millis, byWallClock);
  }
}
