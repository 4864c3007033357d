package org.lpc2jvm.compiler.internal.source;

import org.jspecify.annotations.Nullable;

/**
 * How some text came to be read: as the source itself, through an {@code #include}, or as the body
 * of a macro. Tokens are shared between compilations, so this travels beside them.
 */
public final class Origin {
  /** The file's name, or the macro's. */
  final String name;

  /** The {@code #include}, or the use of the macro. */
  final @Nullable Place site;

  /** For a macro, the use in a file that began the expansion. */
  final @Nullable Place outermostUse;

  /** What {@code #line} adds to the line numbers. */
  final int lineShift;

  private Origin(String name, @Nullable Place site, @Nullable Place outermostUse, int lineShift) {
    this.name = name;
    this.site = site;
    this.outermostUse = outermostUse;
    this.lineShift = lineShift;
  }

  public static Origin file(String path, @Nullable Place includedAt) {
    return new Origin(path, includedAt, null, 0);
  }

  public static Origin macro(String name, Place use) {
    return new Origin(name, use, use.inFile(), 0);
  }

  /** The rest of this file after a {@code #line}. */
  public Origin renumbered(String path, int shift) {
    return new Origin(path, site, null, shift);
  }
}
