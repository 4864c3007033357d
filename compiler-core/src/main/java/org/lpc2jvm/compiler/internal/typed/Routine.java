package org.lpc2jvm.compiler.internal.typed;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.runtime.internal.program.LpcType;

/**
 * Code that can be called: a function, the body of a function pointer, or a program's initializer.
 *
 * @param name the name of its method
 * @param defaults the values of the parameters that may be left out
 * @param rest whether the last parameter collects the remaining arguments
 * @param referenced the locals that a {@code ref} is taken to
 * @param defers whether it calls {@code defer()}
 */
public record Routine(
    Position at,
    String name,
    LpcType returnType,
    List<Local> parameters,
    Map<Local, Expr> defaults,
    boolean rest,
    Stmt body,
    Set<Local> referenced,
    boolean defers) {}
