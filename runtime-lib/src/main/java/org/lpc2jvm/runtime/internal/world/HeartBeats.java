package org.lpc2jvm.runtime.internal.world;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.vm.Target;

/** Calls {@code heart_beat} in the objects that asked for it, in the order they asked. */
public final class HeartBeats {
  private final Machine machine;
  private final Scheduler scheduler;
  private final Players players;
  private final Upkeep upkeep;
  private final MudlibStats stats;
  private final ErrorReports errors;
  private final Set<Heart> hearts = new LinkedHashSet<>();
  private boolean started;

  private final class Heart implements LpcObject.Attachment {
    final LpcObject owner;

    /** In rounds; 0 once it has stopped. */
    long interval;

    long untilBeat;

    Heart(LpcObject owner) {
      this.owner = owner;
    }

    @Override
    public void onDestruct(LpcObject unused) {
      stop();
    }

    @Override
    public void onReload(LpcObject unused) {
      stop();
    }

    void stop() {
      interval = 0;
      hearts.remove(this);
      owner.detach(Heart.class);
    }
  }

  HeartBeats(
      Machine machine,
      Scheduler scheduler,
      Players players,
      Upkeep upkeep,
      MudlibStats stats,
      ErrorReports errors) {
    this.machine = machine;
    this.scheduler = scheduler;
    this.players = players;
    this.upkeep = upkeep;
    this.stats = stats;
    this.errors = errors;
  }

  /** After how many rounds an object's heart beats; 0 if it does not. */
  public static long intervalOf(LpcObject object) {
    Heart heart = object.attachment(Heart.class);
    return heart == null ? 0 : heart.interval;
  }

  public static void stop(LpcObject object) {
    Heart heart = object.attachment(Heart.class);
    if (heart != null) {
      heart.stop();
    }
  }

  /** What {@code set_heart_beat} does. */
  public void set(LpcObject object, long interval) {
    if (!started) {
      started = true;
      scheduler.inBackground(scheduler.now() == 0 ? 0 : roundMillis(), this::round);
    }
    if (interval == 0 || object.isDestructed()) {
      stop(object);
      return;
    }
    Heart heart = object.attachment(Heart.class);
    if (heart == null) {
      heart = object.attach(new Heart(object));
      hearts.add(heart);
    }
    heart.interval = Math.max(interval, 1);
    heart.untilBeat = heart.interval;
  }

  public List<LpcObject> objects() {
    List<LpcObject> objects = new ArrayList<>(hearts.size());
    for (Heart heart : hearts) {
      objects.add(heart.owner);
    }
    return objects;
  }

  private void round() {
    scheduler.inBackground(roundMillis(), this::round);
    for (Heart heart : hearts.toArray(new Heart[0])) {
      if (heart.interval > 0 && --heart.untilBeat <= 0) {
        heart.untilBeat = heart.interval;
        beat(heart.owner);
      }
    }
  }

  private void beat(LpcObject object) {
    Target target = object.program().find("heart_beat");
    if (target == null) {
      return;
    }
    LpcObject body = object.unshadowed();
    boolean isPlayer =
        body.is(LpcObject.Flag.LIVING) || machine.config().hasOption("NO_ADD_ACTION");
    machine.setPlayer(isPlayer ? body : null);
    players.setInteractive(object.is(LpcObject.Flag.INTERACTIVE) ? object : null);
    upkeep.keepAwake(object);
    stats.count(object, MudlibStats.Event.HEART_BEAT);
    machine.clock().restart();
    Object result =
        machine.safely(
            () ->
                Calls.invoke(
                    machine,
                    object,
                    target.code(),
                    target.entry(),
                    Origin.DRIVER,
                    Calls.NO_ARGUMENTS));
    if (result == null && !errors.goToMaster()) {
      stop(object);
      machine.console().log("Heart beat in " + object.name() + " turned off.\n");
    }
  }

  private long roundMillis() {
    return Math.max(1, machine.settings().get(Setting.HEARTBEAT_INTERVAL_MSEC));
  }
}
