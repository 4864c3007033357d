package org.lpc2jvm.runtime.internal.efun.world;

import java.io.IOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.file.FileContents;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ObjectValue;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Program;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.HeapWalk;
import org.lpc2jvm.runtime.internal.world.HeartBeats;
import org.lpc2jvm.runtime.internal.world.Light;

/** Dumps and traces for those who debug a mudlib. */
public final class DevelopEfuns implements EfunPackage {
  private static final long MAX_TRACE_SECONDS = 300;

  @Efun(
      value = "mixed debug_info(int aspect, object ob)",
      in = "develop",
      doc = "A text about an object: 0 its state, 1 its program, 2 its variables.")
  public static Object debugInfo(Machine machine, long aspect, LpcObject object) {
    if (aspect == 0 || aspect == 1) {
      return LpcString.of(aspect == 0 ? stateOf(machine, object) : summaryOf(object.program()));
    }
    if (aspect != 2) {
      throw new LpcError("Bad Argument 1 to debug_info()\n");
    }
    StringMaker text = machine.newString();
    for (Layout.Global global : object.program().layout().variables()) {
      text.add(LpcString.of(global.name() + ": "));
      new ValuePrinter(text, ObjectValue::name).add(object.variable(global.slot()));
      text.addByte('\n');
    }
    return text.build();
  }

  @Efun(
      value = "int refs(mixed value)",
      in = "develop",
      doc = "0 for a number, and 1 for any other value: the JVM keeps no reference counts.")
  public static boolean refs(Object value) {
    return !Values.isInt(value) && !(value instanceof Double);
  }

  @Efun(
      value = "void dump_prog(object ob, int flags?, string file?)",
      in = "develop",
      doc =
          "Writes a program's inherits, variables and functions to `file` or `/PROG_DUMP`. The"
              + " flags are ignored; `compile --emit bytecode` disassembles.")
  public static void dumpProg(
      Machine machine, LpcObject object, @Nullable Long unusedFlags, @Nullable String file) {
    ProgramInfo info = object.program().info();
    StringBuilder text = new StringBuilder(summaryOf(object.program())).append('\n');
    info.inherits().forEach(inherit -> text.append("inherit \"" + inherit.file() + "\";\n"));
    info.variables().forEach(global -> text.append(global.type() + " " + global.name() + ";\n"));
    for (ProgramInfo.Function function : info.functions()) {
      String parameters =
          function.parameters().stream().map(LpcType::toString).collect(Collectors.joining(", "));
      text.append(function.returnType() + " " + function.name() + "(" + parameters + ");\n");
    }
    write(machine, writable(machine, file == null ? "/PROG_DUMP" : file, "dump_prog"), text);
  }

  @Efun(
      value = "void dumpallobj(string file?)",
      doc = "Writes each object's name, estimated bytes and environment to `file` or `/OBJ_DUMP`.")
  public static void dumpAllObjects(Machine machine, @Nullable String file) {
    MudPath path = writable(machine, file == null ? "/OBJ_DUMP" : file, "dumpallobj");
    StringBuilder text = new StringBuilder();
    for (LpcObject object : Driver.of(machine).visibility().retainSeen(machine.objects().all())) {
      text.append(object.name() + " " + HeapWalk.sizeOf(machine, object) + " ")
          .append(Objects.toString(object.environment(), "--"))
          .append('\n');
    }
    write(machine, path, text);
  }

  @Efun(
      value = "string dump_stralloc(string file)",
      in = "develop",
      doc = "Writes `malloc_status` to a file and gives it: there is no table of shared strings.")
  public static String dumpStralloc(Machine machine, String file) {
    String status = StatusEfuns.mallocStatus();
    write(machine, writable(machine, file, "debugmalloc"), status);
    return status;
  }

  @Efun(
      value = "void dump_jemalloc()",
      in = "develop",
      doc = "Writes `malloc_status` to the driver's log: there is no jemalloc.")
  public static void dumpJemalloc(Machine machine) {
    machine.console().log(StatusEfuns.mallocStatus());
  }

  @Efun(
      value = "void trace_start(string file, int seconds = 10)",
      doc =
          "Samples the running LPC functions each millisecond, until `trace_end` or for so many"
              + " seconds, and then writes them in the JSON that browsers' profilers read.")
  public static void traceStart(Driver driver, String file, long seconds) {
    if (seconds < 0 || seconds > MAX_TRACE_SECONDS) {
      throw new LpcError("Invalid duration specified.\n");
    }
    MudPath path = driver.files().forWriting(file, "trace_start");
    if (path == null) {
      throw new LpcError("Permission denied for trace file: " + file + "\n");
    }
    Profiler.of(driver.machine())
        .start(Duration.ofSeconds(seconds), json -> write(driver.machine(), path, json));
  }

  @Efun(value = "void trace_end()", doc = "Ends `trace_start` early and writes its file.")
  public static void traceEnd(Machine machine) {
    Profiler.of(machine).finish();
  }

  private static String stateOf(Machine machine, LpcObject object) {
    StringBuilder text = new StringBuilder(StatusEfuns.row("name", object.name()));
    text.append(StatusEfuns.row("clone", object.isClone()));
    for (LpcObject.Flag flag : LpcObject.Flag.values()) {
      text.append(StatusEfuns.row(flag.name().toLowerCase(Locale.ROOT), object.is(flag)));
    }
    return text
        + StatusEfuns.row("heart beat", HeartBeats.intervalOf(object))
        + StatusEfuns.row("total light", Light.of(object))
        + StatusEfuns.row("seconds idle", Driver.of(machine).upkeep().idleSeconds(object))
        + StatusEfuns.row("seconds to reset", Driver.of(machine).upkeep().secondsToReset(object));
  }

  private static String summaryOf(Program program) {
    return StatusEfuns.row("program", program.info().file())
        + StatusEfuns.row("class", program.code().getClass().getName())
        + StatusEfuns.row("bytecode bytes", program.bytecodeSize())
        + StatusEfuns.row("inherits", program.parents().size())
        + StatusEfuns.row("variables", program.info().variables().size())
        + StatusEfuns.row("functions", program.info().functions().size());
  }

  private static MudPath writable(Machine machine, String file, String operation) {
    MudPath path = Driver.of(machine).files().forWriting(file, operation);
    if (path == null) {
      throw new LpcError("Invalid path '" + file + "' for writing.\n");
    }
    return path;
  }

  private static void write(Machine machine, MudPath path, CharSequence text) {
    machine.poll();
    try {
      FileContents.replace(path.file(), LpcString.of(text.toString()).toBytes());
    } catch (IOException failure) {
      throw new LpcError("Unable to open '" + path + "' for writing.\n")
          .explained(FileContents.reason(failure));
    }
  }
}
