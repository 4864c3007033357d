package org.lpc2jvm.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.LpcTests;
import org.lpc2jvm.compiler.TestResult;
import org.lpc2jvm.runtime.Mudlib;

/** Runs each test_* function of each *_test.c in src/test/lpc, and writes Surefire's XML. */
@Mojo(
    name = "test",
    defaultPhase = LifecyclePhase.TEST,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class TestMojo extends MudlibMojo {
  /** The tests and their helpers, which LPC sees laid over the mudlib's root. */
  @Parameter(defaultValue = "${project.basedir}/src/test/lpc")
  private File testSourceDirectory = new File("");

  /** Patterns of the test files to run; by default all. */
  @Parameter(property = "lpc2jvm.test")
  private List<String> testIncludes = new ArrayList<>();

  /** Patterns of the test files to leave out. */
  @Parameter private List<String> testExcludes = new ArrayList<>();

  /** Where the XML goes. */
  @Parameter(defaultValue = "${project.build.directory}/surefire-reports")
  private File reportsDirectory = new File("");

  /** Skips the tests. So does the property maven.test.skip. */
  @Parameter(property = "skipTests", defaultValue = "false")
  private boolean skipTests;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  private boolean skipAllTests;

  /** Lets the build go on after a test has failed. */
  @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
  private boolean testFailureIgnore;

  @Parameter(defaultValue = "${project.testClasspathElements}", readonly = true, required = true)
  private List<String> testClassPath = new ArrayList<>();

  @Override
  List<String> classPath() {
    return Stream.concat(Stream.of(testSourceDirectory.toString()), testClassPath.stream())
        .toList();
  }

  /** A project may have tests and no sources of its own. */
  @Override
  @Nullable Path root() {
    Path root = super.root();
    return hasDefaultRoot() && root != null && !Files.isDirectory(root)
        ? testSourceDirectory.toPath()
        : root;
  }

  @Override
  void execute(Mudlib.Builder mudlib) throws IOException, MojoFailureException {
    if (skipTests || skipAllTests || !testSourceDirectory.isDirectory()) {
      getLog()
          .info(testSourceDirectory.isDirectory() ? "Tests are skipped." : "No LPC tests to run.");
      return;
    }
    List<String> suites =
        Sources.matching(testSourceDirectory.toPath(), testIncludes, testExcludes).stream()
            .filter(file -> Sources.isProgram(file) && LpcTests.isSuite(file))
            .toList();
    List<TestResult> results = new LpcTests(mudlib.build()).run(suites, this::show);
    LpcTests.writeReports(results, reportsDirectory.toPath());
    String summary =
        "Tests run: "
            + results.size()
            + ", Failures: "
            + count(results, TestResult.Status.FAILED)
            + ", Errors: "
            + count(results, TestResult.Status.ERROR)
            + ", Skipped: 0";
    if (results.stream().allMatch(TestResult::passed)) {
      getLog().info(summary);
      return;
    }
    getLog().error(summary);
    if (!testFailureIgnore) {
      throw new MojoFailureException("There are LPC test failures; see " + reportsDirectory);
    }
  }

  private void show(TestResult result) {
    if (!result.passed()) {
      getLog().error(result.suite() + " " + result.name() + "\n" + result.report().stripTrailing());
    }
  }

  private static long count(List<TestResult> results, TestResult.Status status) {
    return results.stream().filter(result -> result.status() == status).count();
  }
}
