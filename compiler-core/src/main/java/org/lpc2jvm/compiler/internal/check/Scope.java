package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.syntax.Pragmas;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Local;
import org.lpc2jvm.compiler.internal.typed.Routine;
import org.lpc2jvm.compiler.internal.typed.Stmt;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.program.LpcType;

/** What is known inside one function, anonymous function or functional while it is checked. */
final class Scope {
  /** What kind of code a scope holds. */
  enum Kind {
    FUNCTION,
    ANONYMOUS,
    FUNCTIONAL
  }

  /** Where {@code break} and {@code continue} may go. */
  enum Exits {
    NONE,
    BREAK,
    BREAK_AND_CONTINUE,
    BLOCKED
  }

  final Symbols program;
  final Kind kind;

  /** The scope that a function pointer is written in. */
  final @Nullable Scope outer;

  /** The name of the function that this is, or is written in. */
  final String function;

  final LpcType returnType;

  /** Whether static types are checked, which they are in a function that declares its own. */
  final boolean typed;

  Pragmas pragmas;
  Exits exits = Exits.NONE;

  /**
   * Whether the code uses its object's globals or functions, so that it cannot be bound to another.
   */
  boolean usesObject;

  boolean defers;
  boolean hasDeclared;

  /** A functional's {@code $1}, {@code $2} and so on. */
  final List<Local> arguments = new ArrayList<>();

  /** A functional's {@code $(…)} values, by the parameters that receive them. */
  final Map<Local, Expr> captured = new LinkedHashMap<>();

  final Set<Local> referenced = new HashSet<>();
  private final Map<String, Local> locals = new HashMap<>();
  private final List<Local> declared = new ArrayList<>();
  private final Map<Local, Position> unused = new HashMap<>();

  private Scope(
      Symbols program,
      Kind kind,
      @Nullable Scope outer,
      String function,
      LpcType returnType,
      boolean typed,
      Pragmas pragmas) {
    this.program = program;
    this.kind = kind;
    this.outer = outer;
    this.function = function;
    this.returnType = returnType;
    this.typed = typed;
    this.pragmas = pragmas;
  }

  static Scope ofFunction(Symbols program, String name, LpcType returnType, Pragmas pragmas) {
    boolean typed =
        !returnType.is(LpcType.Kind.UNKNOWN) && !program.config.isOn(Setting.OLD_TYPE_BEHAVIOR);
    return new Scope(program, Kind.FUNCTION, null, name, returnType, typed, pragmas);
  }

  Scope inner(Kind innerKind) {
    boolean innerTyped =
        innerKind == Kind.ANONYMOUS ? !program.config.isOn(Setting.OLD_TYPE_BEHAVIOR) : typed;
    return new Scope(program, innerKind, this, function, LpcType.MIXED, innerTyped, pragmas);
  }

  /** Reports an error, and gives what stands in for the faulty expression. */
  Typed error(Position at, String message) {
    program.reporter.error(at, message);
    return Typed.INVALID;
  }

  /** Reports an error about static types, if they are checked here. */
  void typeError(Position at, String message) {
    if (typed) {
      strictError(at, message);
    }
  }

  /** Reports an error that {@link Quirk#LENIENT_CHECKS} makes a warning. */
  void strictError(Position at, String message) {
    if (program.config.has(Quirk.LENIENT_CHECKS)) {
      warn(at, message);
    } else {
      error(at, message);
    }
  }

  void warn(Position at, String message) {
    if (pragmas.warnings()) {
      program.reporter.warning(at, message);
    }
  }

  /** Reports a type that names no declared class, and gives the type to go on with. */
  LpcType resolve(Position at, LpcType type) {
    if (type.kind() != LpcType.Kind.CLASS || program.classes().containsKey(type.className())) {
      return type;
    }
    error(
        at,
        "Undefined class '"
            + type.className()
            + "'"
            + Suggestions.near(type.className(), program.classes().keySet()));
    return LpcType.MIXED;
  }

  Local declare(Position at, String name, LpcType type, boolean reference) {
    Local local = new Local(name, resolve(at, type), reference);

    if (!name.isEmpty() && locals.put(name, local) != null) {
      error(at, "Illegal to redeclare local name '" + name + "'");
    }
    declared.add(local);
    hasDeclared = true;
    return local;
  }

  /** Asks for a warning if nothing uses the local before its block ends. */
  void expectUse(Local local, Position at) {
    unused.put(local, at);
  }

  /** The local of this scope with the name, which counts as a use of it. */
  @Nullable Local local(String name) {
    Local local = locals.get(name);
    if (local != null) {
      unused.remove(local);
    }
    return local;
  }

  /** A local that a functional can see but not use, as it runs after its function has returned. */
  boolean isOuterLocal(String name) {
    return kind == Kind.FUNCTIONAL
        && outer != null
        && (outer.local(name) != null || outer.isOuterLocal(name));
  }

  Set<String> localNames() {
    return locals.keySet();
  }

  /** Starts a block, and gives what to pass to {@link #closeBlock}. */
  int openBlock() {
    return declared.size();
  }

  void closeBlock(int mark) {
    List<Local> ended = declared.subList(mark, declared.size());
    for (Local local : ended) {
      locals.remove(local.name());
      Position at = unused.remove(local);
      if (at != null) {
        warn(at, "Unused local variable '" + local.name() + "'");
      }
    }
    ended.clear();
  }

  Routine routine(
      Position at,
      String name,
      List<Local> parameters,
      Map<Local, Expr> defaults,
      boolean rest,
      Stmt body) {
    return new Routine(at, name, returnType, parameters, defaults, rest, body, referenced, defers);
  }
}
