package org.lpc2jvm.compiler.internal.preprocess;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Lexer;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.lex.Vocabulary;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.compiler.internal.source.SourceText;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.value.Utf8;

/**
 * What the compilations of one mudlib share: its keywords, predefined macros and headers.
 * Thread-safe.
 */
public final class Preprocessor {
  final Config config;
  final Vocabulary vocabulary;
  final Predicate<String> efunExists;
  final Headers headers;
  final List<String> includeFolders;
  final Map<String, Macro> predefined = new HashMap<>();

  /** What the global include last came to, if that could serve another source. */
  volatile @Nullable Prelude prelude;

  public Preprocessor(
      Config config, Vocabulary vocabulary, SourceFiles files, Predicate<String> efunExists) {
    this.config = config;
    this.vocabulary = vocabulary;
    this.efunExists = efunExists;
    headers = new Headers(config, files, vocabulary);
    includeFolders =
        config.includeDirectories().isEmpty() ? List.of("/") : config.includeDirectories();
    for (Map.Entry<String, String> entry : Predefined.bodies(config).entrySet()) {
      predefined.put(entry.getKey(), new Macro(entry.getKey(), null, lex(entry.getValue()), false));
    }
  }

  /** Preprocesses the bytes of the source at a mudlib path. */
  public Preprocessed run(String file, byte[] saved, CompileHost host, Reporter reporter) {
    return new Unit(this, file, host, new Faults(reporter)).run(saved);
  }

  /**
   * Whether a header, or a ruling on includes, that {@code file} was built on is still the same.
   */
  public boolean isCurrent(String file, Dependency dependency, CompileHost host) {
    return dependency.kind() == Dependency.Kind.PORT
        ? dependency.equals(port())
        : Includes.stillHolds(this, file, dependency, host);
  }

  Dependency port() {
    return new Dependency(Dependency.Kind.PORT, "", Integer.toString(config.firstPort()));
  }

  /** Text that comes from a string rather than from a file. */
  SourceText madeUp(String path, String text) {
    return new SourceText(path, Utf8.encode(text), config.stringEncoding());
  }

  List<Token> lex(String text) {
    return text.isEmpty() ? List.of() : lex(Utf8.encode(text));
  }

  List<Token> lex(byte[] text) {
    return Lexer.fragment(
        new SourceText("", text, config.stringEncoding()), 0, text.length, vocabulary);
  }
}
