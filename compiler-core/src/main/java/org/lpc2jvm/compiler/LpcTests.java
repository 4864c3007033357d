package org.lpc2jvm.compiler;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.build.Batch;
import org.lpc2jvm.compiler.internal.build.CachedPrograms;
import org.lpc2jvm.compiler.internal.build.ProgramCache;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.internal.efun.testing.AssertEfuns;
import org.lpc2jvm.runtime.internal.embed.WorldConsole;
import org.lpc2jvm.runtime.internal.launch.LpcThread;
import org.lpc2jvm.runtime.internal.launch.MainProgram;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Shutdown;
import org.lpc2jvm.runtime.internal.vm.Trace;
import org.lpc2jvm.runtime.internal.world.Driver;

/**
 * Runs LPC tests: each {@code test_*} function of each {@code *_test} source, in a fresh world that
 * has the simul_efuns but no master. A test passes unless it raises an error.
 */
public final class LpcTests {
  private static final String SUITE_SUFFIX = "_test";
  private static final String TEST_PREFIX = "test_";

  private final ResolvedMudlib mudlib;

  /** Shared by all the worlds, so that each file is compiled once. */
  private final ProgramSource programs;

  public LpcTests(Mudlib mudlib) {
    this.mudlib = ResolvedMudlib.of(mudlib);
    programs = new CachedPrograms(this.mudlib, null, new ProgramCache.InMemory(ProgramCache.NONE));
  }

  /** Whether a source is named as a file of tests is. */
  public static boolean isSuite(String file) {
    return Names.objectName(file).endsWith(SUITE_SUFFIX);
  }

  /**
   * Runs the tests in the files at these mudlib paths, in order.
   *
   * @param listener told of each result as it comes
   */
  public List<TestResult> run(List<String> suites, Consumer<TestResult> listener) {
    List<TestResult> results = new ArrayList<>();
    Consumer<TestResult> record = listener.andThen(results::add);
    for (String suite : suites) {
      List<Batch.Unit> units =
          new Batch(mudlib.config(), programs).compile(List.of(suite), done -> {});
      Optional<Layout> layout =
          units.stream()
              .filter(unit -> unit.file().equals(suite))
              .findFirst()
              .map(Batch.Unit::layout);
      if (layout.isEmpty()) {
        record.accept(notCompiled(suite, units));
        continue;
      }
      for (String name : layout.get().functionNames()) {
        if (name.startsWith(TEST_PREFIX) && isVisible(layout.get().function(name))) {
          record.accept(LpcThread.call(() -> runTest(suite, name)));
        }
      }
    }
    return results;
  }

  /** Writes a {@code TEST-*.xml} for each suite, in the format of JUnit and Surefire. */
  public static void writeReports(List<TestResult> results, Path folder) throws IOException {
    JunitXml.write(results, folder);
  }

  private static boolean isVisible(Layout.@Nullable Member member) {
    return member != null && member.modifiers().access() != Access.HIDDEN;
  }

  private TestResult notCompiled(String suite, List<Batch.Unit> units) {
    String errors =
        units.stream()
            .flatMap(unit -> unit.diagnostics().stream())
            .filter(Diagnostic::isError)
            .map(error -> error.render(mudlib.folders()::display))
            .collect(Collectors.joining());
    return new TestResult(
        Names.objectName(suite),
        "compile",
        TestResult.Status.ERROR,
        "does not compile",
        errors,
        "",
        Duration.ZERO);
  }

  private TestResult runTest(String suite, String name) {
    long start = System.nanoTime();
    StringBuilder output = new StringBuilder();
    Machine machine =
        new Driver(
                mudlib.config(), programs, new WorldConsole(mudlib, output::append, output::append))
            .machine();
    TestResult.Status status = TestResult.Status.PASSED;
    String message = "";
    String report = "";
    try {
      machine.evaluate(() -> MainProgram.call(machine, suite, name));
    } catch (LpcError error) {
      message = error.getMessage();
      status =
          message.startsWith(AssertEfuns.FAILED)
              ? TestResult.Status.FAILED
              : TestResult.Status.ERROR;
      report = Trace.report(error, mudlib.folders()::display);
    } catch (Shutdown shutdown) {
      status = TestResult.Status.ERROR;
      message = String.valueOf(shutdown.getMessage());
      report = "error: " + message + "\n";
    } finally {
      Driver.of(machine).scheduler().close();
    }
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    return new TestResult(
        Names.objectName(suite), name, status, message, report, output.toString(), time);
  }
}
