package org.lpc2jvm.compiler.internal.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sources and headers of a mudlib, by normalised mudlib path. */
public interface SourceFiles {
  /** The largest file that is compiled. {@link #read} may stop one byte beyond it. */
  int MAX_BYTES = 8 << 20;

  /** The file's bytes, or null if there is no such regular file within the mudlib. */
  byte @Nullable [] read(String path);

  /** Whether {@link #read} would find the file. */
  boolean exists(String path);

  /** The names in a folder; none if there is no such folder. */
  List<String> list(String folder);

  /**
   * Something cheap to get that stays equal only while the file is unchanged; null if there is
   * none.
   */
  default @Nullable Object stamp(String path) {
    return null;
  }
}
