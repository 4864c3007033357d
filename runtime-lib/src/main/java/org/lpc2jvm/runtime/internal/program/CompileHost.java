package org.lpc2jvm.runtime.internal.program;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler asks of its surroundings. In a world the master has a say; ahead of time no
 * mudlib code runs, and the defaults here are the answers.
 */
public interface CompileHost {
  /** The master's ruling on an {@code #include}. */
  sealed interface Include {
    /** Search for this path, which may be the one that was written. */
    record Search(String path) implements Include {}

    /** Use this text in place of any file. */
    record Inline(String text) implements Include {}

    /** The file may not be included. */
    record Denied() implements Include {}
  }

  /**
   * The program that {@code heir} names in an {@code inherit}, compiled first if need be.
   *
   * @throws Refusal if it is missing, does not compile or may not be inherited
   */
  Layout inherit(String heir, String path, boolean privately) throws Refusal;

  /** The program whose functions every other program can call, if there is one yet. */
  @Nullable Layout simulEfuns();

  /** Receives each error and warning. */
  void report(Diagnostic diagnostic);

  /** The folders that {@code file} finds its headers in. */
  default List<String> includePath(String file, List<String> configured) {
    return configured;
  }

  /** Rules on {@code #include path}, written in {@code from} while {@code file} is compiled. */
  default Include include(String file, String from, String path) {
    return new Include.Search(path);
  }

  /** The file to read when the search for a header comes to {@code path}; null to pass it by. */
  default @Nullable String readableHeader(String path) {
    return path;
  }

  /**
   * Whether {@code efun::name}, written in {@code from}, is allowed while {@code file} is compiled.
   */
  default boolean mayOverride(String file, String from, String name) {
    return true;
  }

  /** Why something that a program needs cannot be had. */
  final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    public Refusal(String reason) {
      super(reason, null, false, false);
    }
  }
}
