package org.lpc2jvm.maven;

import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.lpc2jvm.compiler.Compilation;
import org.lpc2jvm.compiler.LpcCompiler;
import org.lpc2jvm.runtime.Mudlib;

/** Reports every error and warning in src/main/lpc, and writes nothing. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.COMPILE,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CheckMojo extends SourceMojo {
  @Override
  void execute(Mudlib.Builder builder) throws MojoFailureException {
    Mudlib mudlib = builder.build();
    Compilation compilation = new LpcCompiler(mudlib).compile(programs(mudlib));
    getLog().info("Checked " + count(compilation.compiled().size() + compilation.failed().size()));
    report(compilation);
  }
}
