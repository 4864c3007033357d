package org.lpc2jvm.compiler.internal.syntax;

import org.jspecify.annotations.Nullable;

/** The {@code #pragma} switches in force at a declaration. */
public record Pragmas(
    boolean strictTypes, boolean warnings, boolean negativeIndices, boolean autovivify) {
  /**
   * These with one switch set by its name in a {@code #pragma}, or null if there is no such switch.
   */
  public @Nullable Pragmas with(String name, boolean on) {
    return switch (name) {
      case "strict_types" -> new Pragmas(on, warnings, negativeIndices, autovivify);
      case "warnings" -> new Pragmas(strictTypes, on, negativeIndices, autovivify);
      case "negative_indices" -> new Pragmas(strictTypes, warnings, on, autovivify);
      case "autovivify" -> new Pragmas(strictTypes, warnings, negativeIndices, on);
      default -> null;
    };
  }
}
