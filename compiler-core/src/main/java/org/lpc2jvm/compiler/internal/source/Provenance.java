package org.lpc2jvm.compiler.internal.source;

import org.jspecify.annotations.Nullable;

/**
 * How some text came to be read: as the source itself, through an {@code #include}, or as the body
 * of a macro. Tokens are shared between compilations, so this travels beside them.
 */
public final class Provenance {
  /** The file's name, or the macro's. */
  final String name;

  /** The {@code #include}, or the use of the macro. */
  final @Nullable SourcePoint site;

  /** For a macro, the use in a file that began the expansion. */
  final @Nullable SourcePoint outermostUse;

  /** What {@code #line} adds to the line numbers. */
  final int lineShift;

  private Provenance(
      String name, @Nullable SourcePoint site, @Nullable SourcePoint outermostUse, int lineShift) {
    this.name = name;
    this.site = site;
    this.outermostUse = outermostUse;
    this.lineShift = lineShift;
  }

  public static Provenance file(String path, @Nullable SourcePoint includedAt) {
    return new Provenance(path, includedAt, null, 0);
  }

  public static Provenance macro(String name, SourcePoint use) {
    return new Provenance(name, use, use.inFile(), 0);
  }

  /** The rest of this file after a {@code #line}. */
  public Provenance renumbered(String path, int shift) {
    return new Provenance(path, site, null, shift);
  }
}
