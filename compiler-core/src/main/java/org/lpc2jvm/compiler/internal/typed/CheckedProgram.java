package org.lpc2jvm.compiler.internal.typed;

import java.util.List;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;

/**
 * A program that has passed the checker.
 *
 * @param routines by the entry that functions and closures know them by
 * @param initializer the entry of the routine that sets the globals, or -1
 */
public record CheckedProgram(
    List<ProgramInfo.Inherit> inherits,
    List<ProgramInfo.Variable> variables,
    List<ProgramInfo.Function> functions,
    List<ProgramInfo.ClassType> classes,
    List<Routine> routines,
    int initializer) {}
