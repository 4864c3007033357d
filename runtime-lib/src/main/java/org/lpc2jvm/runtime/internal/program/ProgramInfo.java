package org.lpc2jvm.runtime.internal.program;

import java.util.List;

/**
 * Everything about a compiled program but its bytecode. It lists only what the program itself
 * declares; a {@link Layout} adds what it inherits.
 *
 * @param file the source's mudlib path, such as {@code /std/room.c}
 * @param initializer the entry that sets the globals' first values, or -1
 * @param constants the strings and constant tables that the code refers to by position
 * @param directCalls the functions that the code calls directly unless an heir overrides them
 * @param leaves the methods that run no other LPC, and so do not add to the depth of calls
 */
public record ProgramInfo(
    String file,
    List<Inherit> inherits,
    List<Variable> variables,
    List<Function> functions,
    List<ClassType> classes,
    int initializer,
    List<Object> constants,
    List<String> directCalls,
    List<String> leaves,
    LineMap lines,
    List<Dependency> dependencies) {

  /** An {@code inherit} of the program whose source is {@code file}. */
  public record Inherit(String file, Modifiers modifiers) {}

  /** A global variable. */
  public record Variable(String name, LpcType type, Modifiers modifiers) {}

  /**
   * A function or a prototype.
   *
   * @param required how many parameters have no default value
   * @param rest whether the last parameter collects the remaining arguments
   * @param entry what to give the class's dispatcher, or -1 for a prototype
   */
  public record Function(
      String name,
      LpcType returnType,
      List<LpcType> parameters,
      int required,
      boolean rest,
      Modifiers modifiers,
      int entry) {
    public boolean isDefined() {
      return entry >= 0;
    }
  }

  /** A {@code class} declaration. */
  public record ClassType(String name, List<String> memberNames, List<LpcType> memberTypes) {}

  public ProgramInfo withDependencies(List<Dependency> all) {
    return new ProgramInfo(
        file,
        inherits,
        variables,
        functions,
        classes,
        initializer,
        constants,
        directCalls,
        leaves,
        lines,
        List.copyOf(all));
  }

  /** The name of the program's blueprint object: its file without the extension. */
  public String objectName() {
    return Names.objectName(file);
  }
}
