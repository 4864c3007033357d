package org.lpc2jvm.maven;

import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.lpc2jvm.compiler.Compilation;
import org.lpc2jvm.compiler.Problem;
import org.lpc2jvm.runtime.Mudlib;

/** What the goals that compile the mudlib's own sources share. */
abstract class SourceMojo extends MudlibMojo {
  /** Patterns of the sources to compile; by default all. What they inherit is compiled too. */
  @Parameter(property = "lpc2jvm.includes")
  private List<String> includes = new ArrayList<>();

  /** Patterns of the sources to leave out. */
  @Parameter(property = "lpc2jvm.excludes")
  private List<String> excludes = new ArrayList<>();

  /** Whether a file that does not compile fails the build. */
  @Parameter(property = "lpc2jvm.failOnError", defaultValue = "true")
  private boolean failOnError;

  /** Whether to print the compiler's warnings. */
  @Parameter(property = "lpc2jvm.showWarnings", defaultValue = "true")
  private boolean showWarnings;

  @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true, required = true)
  private List<String> compileClassPath = new ArrayList<>();

  @Override
  final List<String> classPath() {
    return compileClassPath;
  }

  final List<String> excludes() {
    return excludes;
  }

  final List<String> programs(Mudlib mudlib) {
    return Sources.matching(mudlib.root(), includes, excludes).stream()
        .filter(Sources::isProgram)
        .toList();
  }

  /** Prints the problems as IDEs expect them, and fails the build if there was an error. */
  final void report(Compilation compilation) throws MojoFailureException {
    for (Problem problem : compilation.problems()) {
      String place = problem.line() == 0 ? "" : "[" + problem.line() + "," + problem.column() + "]";
      String excerpt = problem.report().substring(problem.report().indexOf('\n')).stripTrailing();
      String text = problem.file() + ":" + place + " " + problem.message() + excerpt;
      if (problem.isError()) {
        getLog().error(text);
      } else if (showWarnings) {
        getLog().warn(text);
      }
    }
    if (failOnError && !compilation.succeeded()) {
      throw new MojoFailureException(count(compilation.failed().size()) + " did not compile");
    }
  }

  static String count(int files) {
    return files + (files == 1 ? " LPC file" : " LPC files");
  }
}
