package org.lpc2jvm.compiler.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.Modifiers;

/** A top-level declaration. Its modifiers include those of any {@code private:} line before it. */
public sealed interface Declaration {
  Position at();

  /** {@code inherit "path";}. */
  record Inherit(Position at, Modifiers modifiers, String path) implements Declaration {}

  /** One global variable; {@code int a, b;} is two of these. */
  record Variable(
      Position at,
      Pragmas pragmas,
      Modifiers modifiers,
      LpcType type,
      String name,
      @Nullable Expression initial)
      implements Declaration {}

  /**
   * A function, or with no body a prototype. An untyped one returns {@link LpcType#UNKNOWN}.
   *
   * @param rest whether {@code ...} follows the last parameter
   */
  record Function(
      Position at,
      Pragmas pragmas,
      Modifiers modifiers,
      LpcType returnType,
      String name,
      List<Parameter> parameters,
      boolean rest,
      Statement.@Nullable Block body)
      implements Declaration {}

  /** {@code class name { members }}. */
  record ClassType(Position at, String name, List<Member> members) implements Declaration {}

  /** A member of a class. */
  record Member(Position at, LpcType type, String name) {}

  /**
   * A parameter. One with no type has {@link LpcType#UNKNOWN}, and one with no name the empty name.
   *
   * @param defaultValue the expression in {@code : (: … :)}
   */
  record Parameter(
      Position at,
      LpcType type,
      boolean byReference,
      String name,
      @Nullable Expression defaultValue) {}
}
