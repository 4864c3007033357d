package org.lpc2jvm.runtime.internal.world;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/** The calls that objects have put off with {@code call_out}. */
public final class CallOuts {
  private static final int MAX_PENDING = 1_000_000;
  private static final int MILLIS_PER_SECOND = 1000;
  private static final long NONE = -1;

  private final Machine machine;
  private final Scheduler scheduler;
  private final Map<Long, Call> byHandle = new LinkedHashMap<>();
  private long lastHandle = 1;

  /** The tick for which {@link #immediateCalls} counts the calls without a delay. */
  private long countedTick = NONE;

  private long immediateCalls;

  private final class Call implements Runnable {
    final long handle = ++lastHandle;
    final Callback callback;

    /** The pointer, or the name as an {@link LpcString}. */
    final Object function;

    final @Nullable LpcObject player;
    final boolean byWallClock;
    final Scheduler.Timer timer;

    Call(Callback callback, long millis, boolean byWallClock) {
      this.callback = callback;
      function = callback.function();
      this.byWallClock = byWallClock || millis == 0;
      player = machine.player();
      timer = this.byWallClock ? scheduler.after(millis, this) : scheduler.afterTicks(millis, this);
    }

    @Override
    public void run() {
      remove();
      if (machine.settings().isOn(Setting.THIS_PLAYER_IN_CALL_OUT)) {
        LpcObject body = callback.object().unshadowed();
        boolean hasPlayer = player != null && !player.isDestructed();
        machine.setPlayer(hasPlayer ? player : Players.listens(machine, body) ? body : null);
      }
      callback.call(Origin.INTERNAL, Calls.NO_ARGUMENTS);
    }

    long secondsLeft() {
      long now = byWallClock ? scheduler.now() : scheduler.tickTime();
      return Math.max(0, timer.due() - now) / MILLIS_PER_SECOND;
    }

    void remove() {
      timer.cancel();
      byHandle.remove(handle);
      pendingIn(callback.object()).calls.remove(this);
    }
  }

  /** The calls of one object, oldest first. */
  private static final class Pending implements LpcObject.Attachment {
    final Set<Call> calls = new LinkedHashSet<>(4);

    @Override
    public void onDestruct(LpcObject owner) {
      removeAll(owner);
    }

    @Override
    public void onReload(LpcObject owner) {
      removeAll(owner);
    }
  }

  CallOuts(Machine machine, Scheduler scheduler) {
    this.machine = machine;
    this.scheduler = scheduler;
  }

  /** Cancels every call that would run in an object. */
  public static void removeAll(LpcObject object) {
    Pending pending = object.attachment(Pending.class);
    if (pending != null) {
      List.copyOf(pending.calls).forEach(Call::remove);
    }
  }

  /** Shows what each of an object's pending calls will run. */
  public static void forEachIn(LpcObject object, Consumer<Callback> visitor) {
    Pending pending = object.attachment(Pending.class);
    if (pending != null) {
      pending.calls.forEach(call -> visitor.accept(call.callback));
    }
  }

  public static boolean hasAny(LpcObject object) {
    Pending pending = object.attachment(Pending.class);
    return pending != null && !pending.calls.isEmpty();
  }

  /** Schedules a call, at a game tick or else by the wall clock, and gives its handle. */
  public long add(Callback callback, long millis, boolean byWallClock) {
    if (millis == 0) {
      countImmediateCall();
    }
    if (byHandle.size() >= MAX_PENDING) {
      throw new LpcError("Too many call_outs.\n").explained("the limit is " + MAX_PENDING);
    }
    if (callback.object().isDestructed()) {
      return ++lastHandle;
    }
    Call call = new Call(callback, millis, byWallClock);
    byHandle.put(call.handle, call);
    pendingIn(callback.object()).calls.add(call);
    return call.handle;
  }

  /** The seconds until an object's call with this handle or name, or -1. */
  public long secondsLeft(LpcObject object, Object handleOrName) {
    Call call = find(object, handleOrName);
    return call == null || call.callback.object() != object ? NONE : call.secondsLeft();
  }

  /** Cancels a call by its handle, or an object's by name, and gives the seconds left or -1. */
  public long remove(LpcObject object, Object handleOrName) {
    Call call = find(object, handleOrName);
    if (call == null) {
      return NONE;
    }
    call.remove();
    return call.secondsLeft();
  }

  public int size() {
    return byHandle.size();
  }

  /** Every call as {@code call_out_info} gives it. */
  public LpcArray describe() {
    Object[] rows = new Object[machine.limits().arraySize(byHandle.size())];
    int row = rows.length;
    for (Call call : byHandle.values()) {
      LpcString function =
          call.function instanceof LpcString name ? name : LpcString.of(call.function.toString());
      rows[--row] = LpcArray.of(call.callback.object(), function, call.secondsLeft());
    }
    return LpcArray.of(rows);
  }

  /** Of several calls with one name, this finds the latest. */
  private @Nullable Call find(LpcObject object, Object handleOrName) {
    if (!(handleOrName instanceof LpcString)) {
      return byHandle.get(Values.asLong(handleOrName));
    }
    Pending pending = object.attachment(Pending.class);
    Call found = null;
    for (Call call : pending == null ? Set.<Call>of() : pending.calls) {
      found = handleOrName.equals(call.function) ? call : found;
    }
    return found;
  }

  /** Calls without a delay run before anything else can, so a chain of them has to end. */
  private void countImmediateCall() {
    immediateCalls = countedTick == scheduler.tickTime() ? immediateCalls + 1 : 1;
    countedTick = scheduler.tickTime();
    long limit = machine.settings().get(Setting.CALL_OUT_ZERO_NEST_LEVEL);
    if (immediateCalls > Math.max(limit, 1)) {
      throw new LpcError("Nesting call_out(0) level limit exceeded: " + limit + ". \n");
    }
  }

  private static Pending pendingIn(LpcObject object) {
    Pending pending = object.attachment(Pending.class);
    return pending == null ? object.attach(new Pending()) : pending;
  }
}
