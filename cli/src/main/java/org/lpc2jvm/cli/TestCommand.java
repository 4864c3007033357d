package org.lpc2jvm.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.LpcTests;
import org.lpc2jvm.compiler.TestResult;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code lpc2jvm test}. */
@Command(name = "test", description = "Run each test_* function of each *_test.c in a fresh world.")
final class TestCommand extends SourceCommand {
  @Option(names = "--report", paramLabel = "DIR", description = "Write JUnit XML to this folder.")
  private @Nullable Path reports;

  @Override
  int process(ResolvedMudlib mudlib, List<String> files) throws IOException {
    Set<String> named = paths().stream().map(mudlib.folders()::nameOf).collect(Collectors.toSet());
    List<String> suites =
        files.stream().filter(file -> LpcTests.isSuite(file) || named.contains(file)).toList();
    List<TestResult> results = new LpcTests(mudlib).run(suites, this::show);
    if (results.isEmpty()) {
      throw new ConfigException("no test_* function of a *_test.c in " + describePaths());
    }
    if (reports != null) {
      LpcTests.writeReports(results, reports);
    }
    long passed = results.stream().filter(TestResult::passed).count();
    streams().out().println(passed + " passed, " + (results.size() - passed) + " failed");
    return passed == results.size() ? SUCCEEDED : FAILED;
  }

  private void show(TestResult result) {
    PrintStream out = streams().out();
    out.println((result.passed() ? "PASS " : "FAIL ") + result.suite() + " " + result.name());
    if (!result.passed()) {
      out.print(result.output().indent(2) + result.report().indent(2));
    }
    out.flush();
  }
}
