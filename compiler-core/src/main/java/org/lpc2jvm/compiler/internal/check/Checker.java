package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lpc2jvm.compiler.internal.efuns.EfunTable;
import org.lpc2jvm.compiler.internal.source.Position;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.compiler.internal.syntax.Pragmas;
import org.lpc2jvm.compiler.internal.syntax.Statement;
import org.lpc2jvm.compiler.internal.typed.CheckedProgram;
import org.lpc2jvm.compiler.internal.typed.Expr;
import org.lpc2jvm.compiler.internal.typed.Local;
import org.lpc2jvm.compiler.internal.typed.Stmt;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.Modifiers;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;

/** The pass that checks a program's declarations, in order, as FluffOS does. */
public final class Checker {
  private final Symbols symbols;
  private final List<Stmt> initializers = new ArrayList<>();
  private final Scope initializerScope;

  private Checker(Symbols symbols) {
    this.symbols = symbols;
    initializerScope =
        Scope.ofFunction(
            symbols, Names.INITIALIZER, LpcType.UNKNOWN, new Pragmas(false, true, false, false));
  }

  /** Checks a parsed file. The result is only fit for lowering if no error was reported. */
  public static CheckedProgram check(
      String file,
      List<Declaration> declarations,
      Config config,
      EfunTable efuns,
      CompileHost host,
      Reporter reporter) {
    Layout inherited = Inherits.resolve(file, declarations, config, host, reporter);
    return new Checker(new Symbols(file, config, efuns, host, reporter, inherited))
        .program(declarations);
  }

  private CheckedProgram program(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Function function && function.body() != null) {
        symbols.definedAnywhere.add(function.name());
      }
    }
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Function function) {
        function(function);
      } else if (declaration instanceof Declaration.Variable variable) {
        variable(variable);
      } else if (declaration instanceof Declaration.ClassType type) {
        classType(type);
      }
    }
    int initializer = -1;
    if (!initializers.isEmpty()) {
      initializer = symbols.reserveEntry();
      Position at = ((Stmt.Evaluate) initializers.get(0)).at();
      symbols.define(
          initializer,
          initializerScope.routine(
              at, Names.INITIALIZER, List.of(), Map.of(), false, new Stmt.Block(initializers)));
    }
    return new CheckedProgram(
        symbols.inherited.info().inherits(),
        symbols.variables,
        List.copyOf(symbols.functions.values()),
        List.copyOf(symbols.ownClasses.values()),
        symbols.routines(),
        initializer);
  }

  private void variable(Declaration.Variable variable) {
    Scope scope = initializerScope;
    scope.pragmas = variable.pragmas();
    Position at = variable.at();
    LpcType type = scope.resolve(at, variable.type());

    if (type.is(LpcType.Kind.UNKNOWN) && scope.pragmas.strictTypes()) {
      scope.strictError(at, "Missing type for global variable declaration");
    }
    Modifiers modifiers = variable.modifiers();

    Layout.Global earlier = symbols.global(variable.name());
    if (earlier != null && earlier.modifiers().nomask()) {
      scope.error(at, "Illegal to redefine 'nomask' variable '" + variable.name() + "'");
    } else if (earlier != null) {
      scope.warn(at, "Redeclaration of global variable '" + variable.name() + "'");
    }
    Expr initial =
        variable.initial() == null
            ? null
            : Assignments.initial(at, variable.name(), type, variable.initial(), scope);
    Layout.Global global =
        symbols.declareGlobal(new ProgramInfo.Variable(variable.name(), type, modifiers));
    if (initial != null) {
      initializers.add(
          new Stmt.Evaluate(
              at,
              new Expr.Assign(at, null, new Expr.GlobalVariable(global.slot(), type), initial)));
    }
  }

  private void classType(Declaration.ClassType declared) {
    List<String> names = new ArrayList<>();
    List<LpcType> types = new ArrayList<>();
    for (Declaration.Member member : declared.members()) {

      names.add(member.name());
      types.add(
          member.type().className().equals(declared.name())
              ? member.type()
              : initializerScope.resolve(member.at(), member.type()));
    }
    ProgramInfo.ClassType type = new ProgramInfo.ClassType(declared.name(), names, types);
    ProgramInfo.ClassType earlier = symbols.classes().putIfAbsent(declared.name(), type);
    if (earlier == null) {
      symbols.ownClasses.put(declared.name(), type);
    } else if (!earlier.memberNames().equals(names) || !earlier.memberTypes().equals(types)) {
      initializerScope.error(declared.at(), "Illegal to redefine class '" + declared.name() + "'");
    }
  }

  private void function(Declaration.Function function) {
    String name = function.name();
    initializerScope.pragmas = function.pragmas();
    LpcType returnType = initializerScope.resolve(function.at(), function.returnType());
    if (returnType.is(LpcType.Kind.UNKNOWN) && function.pragmas().strictTypes()) {
      if (name.equals("create")) {
        returnType = LpcType.VOID;
      } else {
        initializerScope.strictError(
            function.at(), "\"#pragma strict_types\" requires type of function");
      }
    }
    Scope scope = Scope.ofFunction(symbols, name, returnType, function.pragmas());
    Parameters parameters = Parameters.declare(function.parameters(), function.rest(), scope);
    ProgramInfo.Function own = symbols.functions.get(name);
    Statement.Block body = function.body();
    if (body == null) {
      if (own == null || !own.isDefined()) {
        symbols.functions.put(name, signature(function, scope, parameters, -1));
      }
      return;
    }
    if (own != null && own.isDefined()) {
      scope.error(function.at(), "Redeclaration of function '" + name + "'");
    } else {
      checkOverride(function.at(), name, scope);
    }
    int entry = symbols.reserveEntry();
    symbols.functions.put(name, signature(function, scope, parameters, entry));
    Stmt checked = Statements.check(body, scope);
    symbols.define(
        entry,
        scope.routine(
            function.at(),
            name,
            parameters.locals(),
            parameters.defaults(),
            function.rest(),
            checked));
  }

  private void checkOverride(Position at, String name, Scope scope) {
    Layout.Member overridden = symbols.inherited.function(name);
    if (overridden == null) {
      return;
    }
    LpcType returned = overridden.function().returnType();
    if (overridden.modifiers().nomask() && overridden.function().isDefined()) {
      scope.error(at, "Illegal to redefine 'nomask' function '" + name + "'");
    } else if (scope.typed && !TypeRules.compatible(scope.returnType, returned)) {
      scope.warn(
          at,
          "Function "
              + name
              + " inherited from '"
              + overridden.owner().info().file()
              + "' returns "
              + returned
              + ", not "
              + scope.returnType);
    }
  }

  private static ProgramInfo.Function signature(
      Declaration.Function function, Scope scope, Parameters parameters, int entry) {
    List<LpcType> types = new ArrayList<>();
    for (Local parameter : parameters.locals()) {
      types.add(parameter.type());
    }
    return new ProgramInfo.Function(
        function.name(),
        scope.returnType,
        List.copyOf(types),
        types.size() - parameters.defaults().size(),
        function.rest(),
        function.modifiers(),
        entry);
  }
}
