package org.lpc2jvm.runtime.internal.efun.world;

import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.Intrinsic;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Defers;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Trace;
import org.lpc2jvm.runtime.internal.world.ErrorDetails;

/** The running calls. */
public final class StackEfuns implements EfunPackage {
  private static final int LAST_ASPECT = 4;

  @Efun(
      value = "mixed* call_stack(int aspect = 0)",
      doc =
          "For each running call, innermost first: 0 its program, 1 its object, 2 its function, 3"
              + " its origin, 4 its file and line.")
  public static LpcArray callStack(Machine machine, long aspect) {
    if (aspect < 0 || aspect > LAST_ASPECT) {
      throw new LpcError("First argument of call_stack() must be 0, 1, 2, 3, or 4.\n");
    }
    List<Object> entries = new ArrayList<>();
    List<Trace.Call> calls =
        aspect == LAST_ASPECT ? Trace.of(machine).callsAndCatches() : Trace.withoutLines(machine);
    for (Trace.Call call : calls) {
      entries.add(
          switch ((int) aspect) {
            case 0 -> machine.names().of(call.program());
            case 1 -> call.object();
            case 2 -> machine.names().of(call.function());
            case 3 -> machine.names().of(call.origin().toString());
            default -> LpcString.of(call.file() + ":" + call.line());
          });
    }
    return LpcArray.from(entries);
  }

  @Efun(
      value = "mixed* dump_trace()",
      doc =
          "The running calls, outermost first, as mappings of `function`, `program`, `object`,"
              + " `file` and `line`.")
  public static LpcArray dumpTrace(Machine machine) {
    return ErrorDetails.of(Trace.of(machine).callsAndCatches());
  }

  @Efun(
      value = "void defer(function action)",
      intrinsic = Intrinsic.DEFER,
      doc = "Calls a function when the running one ends, by returning or by an error.")
  public static void defer(Machine machine, LpcFunction action) {
    Defers.add(machine, action);
  }
}
