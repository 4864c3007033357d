package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.ClassType;
import com.sun.jdi.LocalVariable;
import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.StackFrame;
import com.sun.jdi.StringReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.request.ClassPrepareRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A debugger and a profiler see LPC's functions, lines and locals. */
class JvmToolsTest {
  private static final String HEADER = "int doubled(int half) {\n  return half * 2;\n}\n";
  private static final String PROGRAM =
      """
      #include "sums.h"
      int total(int count, string label) {
        int sum = 0;
        float mean = 0.5;
        for (int i = 1; i <= count; i++) sum += i;
        return doubled(sum) + strlen(label) + to_int(mean);
      }
      void main() { total(100, "apples"); this_object()->shapes(); }
      class box { int item; }
      void bump(int ref n) { n++; }
      void shapes() {
        class box boxed = new(class box, item: 41); buffer bytes = allocate_buffer(1); int passed = 6; bump(ref passed);
        write(passed);
      }
      """;

  @TempDir Path folder;

  @Test
  void debuggerSeesUnboxedAndTaggedLocals() throws Exception {
    Stop stop = stopAt("sums.c", 6);
    assertEquals(List.of("total sums.c:6", "main sums.c:8"), stop.calls());
    assertEquals("5050", stop.locals().get("sum"));
    assertEquals("0.5", stop.locals().get("mean"));
    assertEquals("apples", stop.locals().get("label"));
    assertEquals("null", stop.locals().get("count"));
    assertEquals("100", stop.locals().get("count$bits"));
  }

  @Test
  void debuggerSeesPlainValuesInUnoptimisedCode() throws Exception {
    assertEquals(
        Map.of("count", "100", "label", "apples", "sum", "5050", "mean", "0.5", "i", "101"),
        stopAt("sums.c", 6, "--debug").locals());
  }

  @Test
  void debuggerShowsClassesBuffersAndReferences() throws Exception {
    Map<String, String> locals = stopAt("sums.c", 13, "--debug").locals();
    assertEquals("7", locals.get("passed"));
    assertTrue(String.valueOf(locals.get("boxed")).contains("41"), locals::toString);
    assertTrue(String.valueOf(locals.get("bytes")).contains("0x0"), locals::toString);
  }

  @Test
  void debuggerStopsInAHeader() throws Exception {
    Stop stop = stopAt("sums.h", 2, "--debug");
    assertEquals(List.of("doubled sums.h:2", "total sums.c:6", "main sums.c:8"), stop.calls());
    assertEquals(Map.of("half", "5050"), stop.locals());
  }

  @Test
  void profileShowsFunctionsAndLines() throws IOException {
    Path program =
        Files.writeString(
            folder.resolve("busy.c"),
            """
            int churn(int n) {
              for (int i = 0; i < 20000000; i++) n = (n * 31 + i) % 1000003;
              return n;
            }
            void main() { write(churn(1)); }
            """);
    Set<String> sampled = new HashSet<>();
    // Sampling is a matter of chance, so a run that is missed is repeated.
    for (int run = 0; run < 20 && !sampled.contains("lpc.busy.churn:2"); run++) {
      Path profile = folder.resolve(run + ".jfr");
      try (Recording recording = new Recording()) {
        recording.enable("jdk.ExecutionSample").withPeriod(Duration.ofMillis(1));
        recording.start();
        assertEquals(0, Outcome.of("run", program).exitCode());
        recording.dump(profile);
      }
      for (RecordedEvent sample : RecordingFile.readAllEvents(profile)) {
        for (RecordedFrame frame : sample.getStackTrace().getFrames()) {
          sampled.add(
              frame.getMethod().getType().getName()
                  + "."
                  + frame.getMethod().getName()
                  + ":"
                  + frame.getLineNumber());
        }
      }
    }
    assertTrue(
        sampled.containsAll(Set.of("lpc.busy.churn:2", "lpc.busy.main:5")), sampled::toString);
  }

  /** What a debugger shows at a breakpoint. */
  private record Stop(List<String> calls, Map<String, String> locals) {}

  private Stop stopAt(String file, int line, String... options) throws Exception {
    Files.writeString(folder.resolve("sums.h"), HEADER);
    List<Object> command =
        new ArrayList<>(List.of("run", Files.writeString(folder.resolve("sums.c"), PROGRAM)));
    command.addAll(List.of(options));
    ListeningConnector connector =
        Bootstrap.virtualMachineManager().listeningConnectors().stream()
            .filter(each -> each.transport().name().equals("dt_socket"))
            .findFirst()
            .orElseThrow();
    Map<String, Connector.Argument> settings = connector.defaultArguments();
    Objects.requireNonNull(settings.get("localAddress")).setValue("127.0.0.1");
    Objects.requireNonNull(settings.get("timeout")).setValue("120000");
    String address = connector.startListening(settings);
    String agent =
        "-agentlib:jdwp=transport=dt_socket,address=127.0.0.1"
            + address.substring(address.lastIndexOf(':'));
    Process child = ChildJvm.command(List.of(agent), command.toArray()).start();
    try {
      return describe(runTo(connector.accept(settings), file, line));
    } finally {
      child.destroyForcibly();
      connector.stopListening(settings);
    }
  }

  private static ThreadReference runTo(VirtualMachine jvm, String file, int line) throws Exception {
    ClassPrepareRequest loading = jvm.eventRequestManager().createClassPrepareRequest();
    loading.addClassFilter("lpc.sums");
    loading.enable();
    while (true) {
      EventSet events = jvm.eventQueue().remove();
      for (Event event : events) {
        if (event instanceof BreakpointEvent reached) {
          return reached.thread();
        }
        if (event instanceof ClassPrepareEvent loaded) {
          Location place = loaded.referenceType().locationsOfLine(null, file, line).get(0);
          jvm.eventRequestManager().createBreakpointRequest(place).enable();
        }
      }
      events.resume();
    }
  }

  private static Stop describe(ThreadReference thread) throws Exception {
    List<String> calls = new ArrayList<>();
    for (StackFrame frame : thread.frames()) {
      Location at = frame.location();
      if (at.declaringType().name().startsWith("lpc.") && at.lineNumber() > 0) {
        calls.add(at.method().name() + " " + at.sourceName() + ":" + at.lineNumber());
      }
    }
    Map<String, String> locals = new HashMap<>();
    for (LocalVariable local : thread.frame(0).visibleVariables()) {
      locals.put(local.name(), show(thread.frame(0).getValue(local), thread));
    }
    return new Stop(calls, locals);
  }

  private static String show(@Nullable Value value, ThreadReference thread) throws Exception {
    if (!(value instanceof ObjectReference object)) {
      return String.valueOf(value);
    }
    Method toString =
        ((ClassType) object.type()).concreteMethodByName("toString", "()Ljava/lang/String;");
    return ((StringReference)
            object.invokeMethod(
                thread, toString, List.of(), ObjectReference.INVOKE_SINGLE_THREADED))
        .value();
  }
}
