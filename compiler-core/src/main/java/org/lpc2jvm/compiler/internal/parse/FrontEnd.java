package org.lpc2jvm.compiler.internal.parse;

import java.util.List;
import java.util.function.Predicate;
import org.lpc2jvm.compiler.internal.lex.Vocabulary;
import org.lpc2jvm.compiler.internal.preprocess.Preprocessed;
import org.lpc2jvm.compiler.internal.preprocess.Preprocessor;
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
  /** The stack that a source nested to the limit needs. */
  public static final int STACK_BYTES = 8 << 20;

  private final Vocabulary vocabulary;
  private final Preprocessor preprocessor;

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
  public FrontEnd(Config config, SourceFiles files, Predicate<String> efunExists) {

    vocabulary = new Vocabulary(config);
    preprocessor = new Preprocessor(config, vocabulary, files, efunExists);
  }

  /**
   * Parses the bytes of the source at a mudlib path. Errors go to the reporter, and the tree holds
   * what could be made out.
   *
   * @throws Reporter.GiveUp if nothing more can be made out
   */
  public Parsed parse(String file, byte[] bytes, CompileHost host, Reporter reporter) {
    Preprocessed source = preprocessor.run(file, bytes, host, reporter);
    List<Declaration> declarations =
        new DeclarationParser(new Cursor(source, vocabulary, reporter)).parse();
    return new Parsed(declarations, source.lineCount(), source.dependencies());
  }

  /** Like {@link #parse}, but stops after the preprocessor and gives its result as source text. */
  public String preprocess(String file, byte[] bytes, CompileHost host, Reporter reporter) {
    return preprocessor.run(file, bytes, host, reporter).text();
  }

  /** Whether a header, or a ruling on includes, that {@code file} was built on is the same. */
  public boolean isCurrent(String file, Dependency dependency, CompileHost host) {
    return preprocessor.isCurrent(file, dependency, host);
  }
}
