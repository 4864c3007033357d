package org.lpc2jvm.runtime.internal.world;

import java.util.List;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Trace;

/** An error or a trace as the mappings that a master's {@code error_handler} expects. */
public final class ErrorDetails {
  private ErrorDetails() {}

  static LpcMapping of(LpcError error) {
    Trace trace = Trace.of(error);
    List<Trace.Call> calls = trace == null ? List.of() : trace.callsAndCatches();
    Object message =
        error.kind() == LpcError.Kind.THROWN
            ? LpcString.of("*Throw with no catch.\n")
            : error.value();
    LpcMapping details = new LpcMapping().with("error", message).with("trace", of(calls));
    return calls.isEmpty() ? details : addPlace(details, calls.get(0));
  }

  /** The calls, outermost first. */
  public static LpcArray of(List<Trace.Call> calls) {
    Object[] entries = new Object[calls.size()];
    for (int i = 0; i < entries.length; i++) {
      Trace.Call call = calls.get(entries.length - 1 - i);
      entries[i] = addPlace(new LpcMapping().with("function", LpcString.of(call.function())), call);
    }
    return LpcArray.of(entries);
  }

  private static LpcMapping addPlace(LpcMapping entry, Trace.Call call) {
    return entry
        .with("program", LpcString.of(call.program()))
        .with("object", call.object())
        .with("file", LpcString.of(call.file()))
        .with("line", (long) call.line());
  }
}
