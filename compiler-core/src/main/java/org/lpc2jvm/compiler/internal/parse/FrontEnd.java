package org.lpc2jvm.compiler.internal.parse;

import java.util.List;
import java.util.function.Predicate;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Dependency;

/**
 * The passes from source bytes to a syntax tree. One instance serves a whole mudlib, from any
 * thread.
 */
public final class FrontEnd {
  /**
   * A parsed source file.
   *
   * @param dependencies each file that was read or looked for, and each answer of the host
   */
  public record Parsed(
      List<Declaration> declarations, int lineCount, List<Dependency> dependencies) {}

  /**
   * A front end that reads headers from {@code files}, and asks {@code efunExists} for {@code
   * efun_defined}.
   */
  public FrontEnd(Config config, SourceFiles files, Predicate<String> efunExists) {}

  /**
   * Parses the bytes of the source at a mudlib path. Errors go to the reporter, and the tree holds
   * what could be made out.
   *
   * @throws Reporter.GiveUp if nothing more can be made out
   */
  public Parsed parse(String file, byte[] bytes, CompileHost host, Reporter reporter) {
    throw new UnsupportedOperationException();
  }
}
