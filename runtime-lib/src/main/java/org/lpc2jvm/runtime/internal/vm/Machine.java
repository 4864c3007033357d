package org.lpc2jvm.runtime.internal.vm;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Limits;
import org.lpc2jvm.runtime.internal.config.Settings;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Register;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Text;

/**
 * The state of one world's single thread of LPC: its call stack, its limits and its objects. What
 * is to be done about loading, errors and memory it leaves to its {@link Supervisor}.
 */
public final class Machine extends Register {
  /** How many LPC functions are running. Compiled code keeps it up to date. */
  public int depth;

  /** The depth at which a call fails. Zero when time is up, so that one test covers both limits. */
  private int depthLimit;

  /** For loops, out of which the JIT could move a read of {@link #depthLimit}. */
  private volatile boolean outOfTime;

  /** The number of the function that runs at each depth: see {@link Ancestry}. */
  long[] functions = {};

  @Nullable Frame frame;
  private @Nullable Guard guard;
  private long evaluations;
  private @Nullable LpcObject player;
  private @Nullable LpcObject simulEfuns;

  /** Whether the running evaluation has filled the heap, which no {@code catch} can stop. */
  private boolean outOfMemory;

  private final Config config;
  private final Text text;
  private final Settings settings;
  private final Limits limits;
  private final Console console;
  private final EvalClock clock;
  final Defers defers = new Defers();
  private final ObjectTable objects = new ObjectTable();
  private final NameStrings names = new NameStrings();
  private final Supervisor supervisor;

  public Machine(Config config, Console console, Supervisor supervisor) {
    this.config = config;
    this.console = DecodingConsole.around(console, config);
    text = config.characters();
    settings = new Settings(config);
    limits = settings.limits();
    setOutOfTime(false);
    clock = new EvalClock(this);
    this.supervisor = supervisor;
  }

  public Config config() {
    return config;
  }

  public Text text() {
    return text;
  }

  public Settings settings() {
    return settings;
  }

  public Limits limits() {
    return limits;
  }

  public Console console() {
    return console;
  }

  public EvalClock clock() {
    return clock;
  }

  public ObjectTable objects() {
    return objects;
  }

  public NameStrings names() {
    return names;
  }

  public Supervisor supervisor() {
    return supervisor;
  }

  /** The object that calls of simul_efuns go to. */
  public @Nullable LpcObject simulEfuns() {
    return simulEfuns;
  }

  public void setSimulEfuns(@Nullable LpcObject object) {
    simulEfuns = object;
  }

  /** A maker of strings up to the world's limit. */
  public StringMaker newString() {
    return new StringMaker(limits.string());
  }

  /** The innermost call that set {@code this_object}, or null when no LPC is running. */
  public @Nullable Frame frame() {
    return frame;
  }

  /** The innermost {@code catch} or guarded call. */
  public @Nullable Guard guard() {
    return guard;
  }

  /** {@code this_object}, which may have been destructed. Only for use while LPC is running. */
  public LpcObject current() {
    Frame top = frame;
    if (top == null) {
      throw new LpcError("No object is running.\n");
    }
    return top.object();
  }

  /** {@code this_player}. */
  public @Nullable LpcObject player() {
    return player == null || player.isDestructed() ? null : player;
  }

  public void setPlayer(@Nullable LpcObject commandGiver) {
    player = commandGiver;
  }

  /** Starts a function that calls no other, and so need only be within the limits. */
  public void admit() {
    if (depth >= depthLimit) {
      throw limitReached();
    }
  }

  /** Starts any other LPC function, and gives the depth to put back when it returns. */
  public int enter(long function) {
    int running = depth;
    if (running >= depthLimit) {
      throw limitReached();
    }
    functions[running] = function;
    depth = running + 1;
    return running;
  }

  /**
   * Raises if the evaluation is out of time. Loops call this, and so do efuns that can run long.
   */
  public void poll() {
    if (outOfTime) {
      throw limitReached();
    }
  }

  /** Starts a {@code catch}. */
  public Guard beginCatch() {
    return push(true);
  }

  /** Leaves a {@code catch} that saw no error. */
  public void endCatch(Guard ended) {
    guard = ended.outer();
  }

  /** Ends a {@code catch} at an error, and gives its value. */
  public Object recover(Throwable failure, Guard reached) {
    if (failure instanceof Shutdown shutdown) {
      throw shutdown;
    }
    LpcError error = unwind(failure, reached);
    if (error.kind() == LpcError.Kind.TOO_LONG || outOfMemory) {
      throw error;
    }
    if (error.kind() == LpcError.Kind.ERROR) {
      supervisor.report(error, true);
    }
    player = reached.player();
    return error.value();
  }

  /** An error for {@code catch}, without the cost of a Java stack if nobody will read its trace. */
  public LpcError raise(LpcError.Kind kind, Object value) {
    boolean caught = guard != null && guard.isCatch();
    return new LpcError(
        kind, value, !caught || (kind == LpcError.Kind.ERROR && supervisor.readsCaughtErrors()));
  }

  /**
   * Runs LPC for the driver or for Java. Outside any evaluation it starts one, with a fresh
   * allowance of time.
   *
   * @throws LpcError with its trace, once the machine is back in the state it was called in
   */
  public <T extends @Nullable Object> T evaluate(Supplier<T> action) {
    boolean outermost = guard == null;
    Guard start = push(false);
    if (outermost) {
      evaluations++;
      clock.restart();
    }
    try {
      T result = action.get();
      guard = start.outer();
      return result;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError failure) {
      throw unwind(failure, start);
    } catch (Shutdown shutdown) {
      restore(start);
      throw shutdown;
    } finally {
      if (outermost) {
        clock.pause();
        if (outOfMemory) {
          outOfMemory = false;
          supervisor.afterExhaustion();
        }
      }
    }
  }

  /** Like {@link #evaluate}, but an error is reported and the result is then null. */
  public <T> @Nullable T safely(Supplier<@Nullable T> action) {
    LpcObject before = player;
    try {
      return evaluate(action);
    } catch (LpcError error) {
      supervisor.report(error, false);
      player = before;
      return null;
    }
  }

  /** Like {@link #safely}, for an action with no result. */
  public void attempt(Runnable action) {
    safely(
        () -> {
          action.run();
          return null;
        });
  }

  /** Runs an action on top of the calls that an error ended, so that it can see who failed. */
  public void onTopOf(LpcError error, Runnable action) {
    Frame running = frame;
    frame = Trace.failedCall(error);
    try {
      action.run();
    } finally {
      frame = running;
    }
  }

  void setOutOfTime(boolean out) {
    if (!out && functions.length < limits.callDepth()) {
      functions = Arrays.copyOf(functions, limits.callDepth());
    }
    depthLimit = out ? 0 : limits.callDepth();
    outOfTime = out;
  }

  /** How many evaluations have started, which tells one from the next. */
  public long evaluations() {
    return evaluations;
  }

  private Guard push(boolean isCatch) {
    Guard pushed = new Guard(guard, frame, depth, player, isCatch);
    guard = pushed;
    return pushed;
  }

  private LpcError unwind(Throwable failure, Guard reached) {
    LpcError error = failure instanceof LpcError raised ? raised : translate(failure);
    error.locate(new Trace(failure, frame, guard, depth));
    restore(reached);
    return error;
  }

  private void restore(Guard reached) {
    frame = reached.frame();
    depth = reached.depth();
    guard = reached.outer();
  }

  private LpcError translate(Throwable failure) {
    if (failure instanceof StackOverflowError) {
      return tooDeep();
    }
    if (failure instanceof OutOfMemoryError) {
      outOfMemory = true;
      supervisor.heapExhausted();
      return new LpcError("Out of memory.\n");
    }
    StackTraceElement[] stack = failure.getStackTrace();
    return new LpcError("Internal error in lpc2jvm.\n")
        .explained(failure + (stack.length == 0 ? "" : " in " + stack[0]));
  }

  private static LpcError tooDeep() {
    return new LpcError(LpcError.Kind.TOO_DEEP, "Too deep recursion.\n");
  }

  private LpcError limitReached() {
    return depthLimit == 0
        ? new LpcError(LpcError.Kind.TOO_LONG, "Too long evaluation. Execution aborted.\n")
        : tooDeep();
  }
}
