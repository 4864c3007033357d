package org.lpc2jvm.runtime.internal.embed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.LpcException;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.internal.launch.LpcThread;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Shutdown;
import org.lpc2jvm.runtime.internal.vm.Trace;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** Takes calls from Java, on any thread, into one world, and brings back results and errors. */
public final class Bridge {
  private static final WorldLocal<Bridge> BRIDGE =
      new WorldLocal<>(world -> new Bridge(Driver.of(world), Thread.currentThread(), null));

  private final Driver driver;
  private final Machine machine;
  private final Thread owner;
  private final JavaValues values;

  private final @Nullable WorldConsole worldConsole;

  Bridge(Driver driver, Thread owner, @Nullable WorldConsole console) {
    worldConsole = console;
    this.driver = driver;
    machine = driver.machine();
    this.owner = owner;
    values = new JavaValues(this, machine);
  }

  /** The world's bridge. Only for use on the world's thread. */
  public static Bridge of(Machine machine) {
    return BRIDGE.get(machine);
  }

  /** Makes this the bridge that {@link #of} gives. */
  void install() {
    BRIDGE.set(machine, this);
  }

  public Machine machine() {
    return machine;
  }

  /** Only for use on the world's thread. */
  public JavaValues values() {
    return values;
  }

  public ObjectRef load(String name) {
    return evaluate(() -> existing(driver.loader().load(name), name));
  }

  public ObjectRef cloneObject(String name, @Nullable Object[] arguments) {
    return call(arguments, given -> existing(driver.loader().clone(name, given), name));
  }

  public Optional<ObjectRef> find(String name) {
    return onWorldThread(
        () ->
            Optional.ofNullable(machine.objects().find(name))
                .map(object -> new ObjectHandle(this, object)));
  }

  /** Runs LPC with Java's arguments. One that LPC cannot take is Java's fault, not an LPC error. */
  <T> T call(@Nullable Object[] arguments, Function<Object[], T> action) {
    return onWorldThread(
        () -> {
          Object[] converted = values.toLpc(arguments);
          return evaluate(() -> action.apply(converted));
        });
  }

  /** Runs LPC on the world's thread, and throws its error as an {@link LpcException}. */
  public <T> T evaluate(Supplier<T> action) {
    return onWorldThread(() -> guarded(action));
  }

  /** Runs the work now if this is the world's thread, and otherwise waits for its turn there. */
  public <T> T onWorldThread(Supplier<T> work) {
    if (Thread.currentThread() == owner) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    driver.scheduler().submit(task);
    try {
      return LpcThread.await(task);
    } catch (CancellationException closed) {
      throw new IllegalStateException("the world is closed", closed);
    }
  }

  private <T> T guarded(Supplier<T> action) {
    boolean outermost = machine.guard() == null;
    WorldConsole console = outermost ? worldConsole : null;
    LpcObject player = machine.player();
    try {
      if (console != null) {
        console.keepErrors();
      }
      return machine.evaluate(action);
    } catch (LpcError error) {
      throw exception(error, console);
    } catch (Shutdown shutdown) {
      if (!outermost) {
        throw shutdown;
      }
      driver.scheduler().stop(shutdown.exitCode());
      throw new IllegalStateException(shutdown.getMessage(), shutdown);
    } finally {
      machine.setPlayer(player);
      if (console != null) {
        console.releaseErrors();
      }
    }
  }

  private static LpcException exception(LpcError error, @Nullable WorldConsole console) {
    Trace trace = Trace.of(error);
    List<LpcException.Call> calls = new ArrayList<>();
    for (Trace.Call call : trace == null ? List.<Trace.Call>of() : trace.calls()) {
      calls.add(
          new LpcException.Call(call.function(), call.object().name(), call.file(), call.line()));
    }
    String compileErrors = console == null ? "" : console.keepErrors();
    String report =
        Trace.report(error, console == null ? UnaryOperator.identity() : console::display);
    String message =
        error.getMessage() + (compileErrors.isEmpty() ? "" : "\n" + compileErrors.strip());
    return new LpcException(
        message,
        calls,
        compileErrors + (calls.isEmpty() && !compileErrors.isEmpty() ? "" : report),
        error);
  }

  private ObjectRef existing(@Nullable LpcObject object, String name) {
    if (object == null) {
      throw new LpcError("There is no object '" + Names.objectName(name) + "'.\n");
    }
    return new ObjectHandle(this, object);
  }
}
