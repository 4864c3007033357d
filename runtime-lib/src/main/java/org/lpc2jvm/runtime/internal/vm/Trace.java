package org.lpc2jvm.runtime.internal.vm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.LineMap;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcError;

/**
 * The LPC call stack at one moment. Taking one is cheap; the calls are worked out on demand, by
 * laying the {@link Frame}s over the LPC methods on the Java stack.
 */
public final class Trace implements LpcError.Location {
  /** The name that a trace gives to the code of a function pointer. */
  public static final String CLOSURE = "<function>";

  /** The name that a trace gives to a {@code catch}. */
  public static final String CATCH = "CATCH";

  private static final String UNKNOWN = "<unknown>";
  private static final String INITIALIZER = "#global_init#";
  private static final String CLASS_PREFIX = "lpc.";

  private final Throwable javaStack;
  private final @Nullable Frame top;
  private final @Nullable Guard guard;
  private final int depth;

  /** One running function. {@code program} holds its code, and {@code file} its present line. */
  public record Call(
      String function, LpcObject object, String program, String file, int line, Origin origin) {}

  Trace(Throwable javaStack, @Nullable Frame top, @Nullable Guard guard, int depth) {
    this.javaStack = javaStack;
    this.top = top;
    this.guard = guard;
    this.depth = depth;
  }

  /** The stack of the LPC that is running now. */
  public static Trace of(Machine machine) {
    return new Trace(new Throwable(), machine.frame(), machine.guard(), machine.depth);
  }

  /** Where an error was raised; null if no {@code catch} or guarded call has seen it yet. */
  public static @Nullable Trace of(LpcError error) {
    return error.location() instanceof Trace trace ? trace : null;
  }

  /** The innermost call that had set {@code this_object} when an error was raised. */
  public static @Nullable Frame failedCall(LpcError error) {
    Trace trace = of(error);
    return trace == null ? null : trace.top;
  }

  /** The innermost call that set {@code this_object}. */
  public @Nullable Frame top() {
    return top;
  }

  /** The running functions, innermost first. */
  public List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    StackTraceElement[] methods = javaStack.getStackTrace();
    Frame frame = top;
    int level = innermostLevel(methods);
    int partLine = 0;
    for (StackTraceElement method : methods) {
      if (level == 0 || !isLpc(method)) {
        continue;
      }
      int line = partLine > 0 ? partLine : method.getLineNumber();
      partLine = method.getMethodName().contains(Names.PART) ? line : 0;
      if (partLine > 0) {
        continue;
      }
      while (frame != null && frame.depth() >= level) {
        frame = frame.caller();
      }
      if (frame == null) {
        break;
      }
      calls.add(call(method, line, frame, level--));
    }
    return calls.isEmpty() && top != null && javaStack instanceof OutOfMemoryError
        ? framesAlone()
        : calls;
  }

  /** The JVM records a stack for only its first few failures to allocate. The lines are then 0. */
  private List<Call> framesAlone() {
    List<Call> calls = new ArrayList<>();
    for (Frame frame = top; frame != null; frame = frame.caller()) {
      String file = frame.code().program().info().file();
      calls.add(new Call(UNKNOWN, frame.object(), file, file, 0, frame.origin()));
    }
    return calls;
  }

  /** Like {@link #calls}, with an entry for each {@code catch} too, as FluffOS's stack has. */
  public List<Call> callsAndCatches() {
    return withCatches(calls(), guard, innermostLevel(javaStack.getStackTrace()));
  }

  /**
   * Like {@link #callsAndCatches} for the LPC that is running now, but with no lines, and so
   * without the great cost of reading the Java stack.
   */
  public static List<Call> withoutLines(Machine machine) {
    List<Call> calls = new ArrayList<>(machine.depth);
    int level = machine.depth;
    for (Frame frame = machine.frame(); frame != null; frame = frame.caller()) {
      for (; level > frame.depth(); level--) {
        calls.add(call(machine.functions[level - 1], frame, level));
      }
    }
    return withCatches(calls, machine.guard(), machine.depth);
  }

  private static List<Call> withCatches(List<Call> calls, @Nullable Guard guard, int depth) {
    List<Call> all = new ArrayList<>(calls.size() + 1);
    Guard pending = guard;
    int level = depth;
    for (Call call : calls) {
      for (; pending != null && pending.depth() >= level; pending = pending.outer()) {
        if (pending.isCatch()) {
          all.add(
              new Call(
                  CATCH, call.object(), call.program(), call.file(), call.line(), call.origin()));
        }
      }
      all.add(call);
      level--;
    }
    return all;
  }

  /** The report of an error for a person: its message, then a line for each call. */
  public static String report(LpcError error, UnaryOperator<String> paths) {
    Trace trace = Trace.of(error);
    List<Call> calls = trace == null ? List.of() : trace.calls();
    StringBuilder text = new StringBuilder();
    if (!calls.isEmpty()) {
      text.append(place(calls.get(0), paths)).append(": ");
    }
    text.append(error.kind() == LpcError.Kind.THROWN ? "error: Throw with no catch: " : "error: ")
        .append(error.getMessage());
    text.append(error.detail().isEmpty() ? "" : " (" + error.detail() + ")").append('\n');
    int repeats = 0;
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      if (i + 1 < calls.size()
          && call.line() == calls.get(i + 1).line()
          && call.file().equals(calls.get(i + 1).file())
          && call.function().equals(calls.get(i + 1).function())) {
        repeats++;
        continue;
      }
      text.append("  at ").append(call.function()).append("() in ").append(call.object().name());
      text.append(" (").append(place(call, paths)).append(')');
      text.append(repeats > 0 ? ", " + (repeats + 1) + " times" : "").append('\n');
      repeats = 0;
    }
    return text.toString();
  }

  private static String place(Call call, UnaryOperator<String> paths) {
    return paths.apply(call.file()) + (call.line() > 0 ? ":" + call.line() : "");
  }

  /** How many functions were running, counting the innermost even if it is a leaf. */
  private int innermostLevel(StackTraceElement[] methods) {
    for (StackTraceElement method : methods) {
      if (top != null && isLpc(method)) {
        Program program = top.code().top().ancestry().withClass(method.getClassName());
        return program != null && program.info().leaves().contains(method.getMethodName())
            ? depth + 1
            : depth;
      }
    }
    return depth;
  }

  /** Dispatchers and call stubs have no lines. */
  private static boolean isLpc(StackTraceElement method) {
    return method.getClassName().startsWith(CLASS_PREFIX) && method.getLineNumber() > 0;
  }

  private static Call call(StackTraceElement method, int lineNumber, Frame frame, int level) {
    Program found = frame.code().top().ancestry().withClass(method.getClassName());
    ProgramInfo info = (found == null ? frame.code().program() : found).info();
    LineMap.Line line = info.lines().resolve(info.file(), lineNumber);
    String name = method.getMethodName();
    String function =
        name.contains(Names.CLOSURE)
            ? CLOSURE
            : name.equals(Names.INITIALIZER) ? INITIALIZER : name;
    return new Call(
        function, frame.object(), info.file(), line.file(), line.line(), originOf(frame, level));
  }

  private static Call call(long number, Frame frame, int level) {
    Program found = frame.code().top().ancestry().withFunction(number);
    Program program = found == null ? frame.code().program() : found;
    int entry = Ancestry.entryOf(number);
    String name = entry == program.info().initializer() ? INITIALIZER : program.nameOfEntry(entry);
    String file = program.info().file();
    return new Call(
        name == null ? CLOSURE : name, frame.object(), file, file, 0, originOf(frame, level));
  }

  private static Origin originOf(Frame frame, int level) {
    return frame.depth() == level - 1 ? frame.origin() : Origin.LOCAL;
  }
}
