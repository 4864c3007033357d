package org.lpc2jvm.runtime.internal.world;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.vm.Program;

/** Calls {@code reset} in objects that have been used, and {@code clean_up} in those that idle. */
public final class Upkeep {
  private static final long SWEEP_MILLIS = 5 * 60 * 1000;
  private static final int MILLIS_PER_SECOND = 1000;
  private static final String CLEAN_UP = "clean_up";

  private final Machine machine;
  private final Scheduler scheduler;

  /** A time from {@code set_clean_up}, which overrides the rule of idleness. */
  private record Deadline(int seconds) {}

  Upkeep(Machine machine, Scheduler scheduler) {
    this.machine = machine;
    this.scheduler = scheduler;
    scheduler.inBackground(SWEEP_MILLIS, this::sweep);
  }

  /** Sets an object's next reset by the config. */
  public void scheduleReset(LpcObject object) {
    long seconds = machine.settings().get(Setting.TIME_TO_RESET);
    if (machine.settings().isOn(Setting.RANDOMIZED_RESETS) && seconds > 1) {
      seconds = seconds / 2 + ThreadLocalRandom.current().nextLong(seconds / 2);
    }
    scheduleReset(object, seconds);
  }

  public void scheduleReset(LpcObject object, long seconds) {
    object.setNextReset(after(seconds));
  }

  /** Has {@code clean_up} asked again, and gives whether the object has that function. */
  public boolean requestCleanUp(LpcObject object) {
    object.set(LpcObject.Flag.CLEAN_UP_ENDED, false);
    return object.program().find(CLEAN_UP) != null;
  }

  /** Has {@code clean_up} asked after so many seconds, idle or not; with null, when it is idle. */
  public void scheduleCleanUp(LpcObject object, @Nullable Long seconds) {
    object.detach(Deadline.class);
    if (seconds != null) {
      object.attach(new Deadline(after(seconds)));
    }
    requestCleanUp(object);
  }

  /** Keeps an object from counting as idle, without making it due for a reset. */
  public void keepAwake(LpcObject object) {
    object.setLastUsed(now());
  }

  /** With lazy resets, resets an object that is about to be used, if its time has passed. */
  public void resetIfLazy(LpcObject object) {
    if (machine.settings().isOn(Setting.LAZY_RESETS)
        && object.nextReset() < now()
        && needsReset(object)) {
      reset(object);
    }
  }

  public int secondsToReset(LpcObject object) {
    return object.nextReset() - now();
  }

  public int idleSeconds(LpcObject object) {
    return object.isKnownInUse() ? 0 : now() - object.lastUsed();
  }

  /** Notes the first call to an object since the last sweep, or with lazy resets every call. */
  void touch(LpcObject object) {
    resetIfLazy(object);
    object.setLastUsed(now());
    object.set(LpcObject.Flag.FRESH, false);
    object.setKnownInUse(!machine.settings().isOn(Setting.LAZY_RESETS));
  }

  void markFresh(LpcObject object) {
    object.set(LpcObject.Flag.FRESH, !object.isDestructed());
    object.setKnownInUse(false);
  }

  private void sweep() {
    scheduler.inBackground(SWEEP_MILLIS, this::sweep);
    List<LpcObject> objects = machine.objects().all();
    Map<Program, Long> users = countUsers(objects);
    for (LpcObject object : objects) {
      if (object.isKnownInUse()) {
        object.setKnownInUse(false);
        object.setLastUsed(now());
      }
      boolean idle = isDueForCleanUp(object);
      if (!machine.settings().isOn(Setting.LAZY_RESETS)
          && object.nextReset() <= now()
          && needsReset(object)) {
        machine.clock().restart();
        reset(object);
      }
      if (idle && !object.isDestructed()) {
        cleanUp(object, object.isClone() ? 0 : users.getOrDefault(object.program(), 1L));
      }
    }
    machine.clock().restart();
    machine.safely(() -> HeapWalk.reclaim(machine));
  }

  private boolean needsReset(LpcObject object) {
    return !object.isDestructed()
        && !object.is(LpcObject.Flag.FRESH)
        && !object.is(LpcObject.Flag.RESETS_ENDED)
        && !machine.settings().isOn(Setting.NO_RESETS);
  }

  private void reset(LpcObject object) {
    scheduleReset(object);
    markFresh(object);
    LpcObject player = machine.player();
    machine.setPlayer(null);
    if (machine.safely(() -> Calls.apply(machine, object, "reset", Origin.DRIVER)) == null) {
      object.set(LpcObject.Flag.RESETS_ENDED, true);
    }
    machine.setPlayer(player);
    markFresh(object);
  }

  private boolean isDueForCleanUp(LpcObject object) {
    long limit = machine.settings().get(Setting.TIME_TO_CLEAN_UP);
    Deadline deadline = object.attachment(Deadline.class);
    boolean due = deadline == null ? idleSeconds(object) >= limit : deadline.seconds() <= now();
    if (due) {
      object.detach(Deadline.class);
    }
    return due
        && limit > 0
        && !object.is(LpcObject.Flag.CLEAN_UP_ENDED)
        && object.program().find(CLEAN_UP) != null;
  }

  private void cleanUp(LpcObject object, long users) {
    boolean fresh = object.is(LpcObject.Flag.FRESH);
    markFresh(object);
    machine.clock().restart();
    Object again =
        machine.safely(() -> Calls.apply(machine, object, CLEAN_UP, Origin.DRIVER, users));
    machine.setPlayer(null);
    object.set(LpcObject.Flag.CLEAN_UP_ENDED, again == null || Values.isZero(again));
    object.set(LpcObject.Flag.FRESH, fresh);
    object.setKnownInUse(false);
  }

  /** For each program, how many objects run it and how many programs inherit it. */
  private static Map<Program, Long> countUsers(List<LpcObject> objects) {
    Map<Program, Long> users = new HashMap<>();
    for (LpcObject object : objects) {
      countUser(object.program(), users);
    }
    return users;
  }

  private static void countUser(Program program, Map<Program, Long> users) {
    if (users.merge(program, 1L, Long::sum) == 1) {
      for (Program parent : program.parents()) {
        countUser(parent, users);
      }
    }
  }

  private int after(long seconds) {
    return now() + (int) Math.max(0, Math.min(seconds, Integer.MAX_VALUE / 2));
  }

  private int now() {
    return (int) (scheduler.now() / MILLIS_PER_SECOND);
  }
}
