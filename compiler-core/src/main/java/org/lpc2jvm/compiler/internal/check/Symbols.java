package org.lpc2jvm.compiler.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.efuns.EfunTable;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.typed.Routine;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.Modifiers;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;

/** The names of the program being checked: what it inherits, and what it has declared so far. */
final class Symbols {
  final String file;
  final Config config;
  final EfunTable efuns;
  final CompileHost host;
  final Reporter reporter;

  /** The program as it would be with its inherits alone. */
  final Layout inherited;

  final List<ProgramInfo.Variable> variables = new ArrayList<>();
  final Map<String, ProgramInfo.Function> functions = new LinkedHashMap<>();
  final Map<String, ProgramInfo.ClassType> ownClasses = new LinkedHashMap<>();

  /** The functions with a body anywhere in the file, even after the place being checked. */
  final Set<String> definedAnywhere = new HashSet<>();

  private final List<@Nullable Routine> routines = new ArrayList<>();
  private final Map<String, Layout.Global> globals = new HashMap<>();
  private final @Nullable Layout simulEfuns;
  private @Nullable Map<String, ProgramInfo.ClassType> classes;

  /** A function that a plain call can reach, with its modifiers as seen from here. */
  record Callable(ProgramInfo.Function function, Modifiers modifiers) {}

  Symbols(
      String file,
      Config config,
      EfunTable efuns,
      CompileHost host,
      Reporter reporter,
      Layout inherited) {
    this.file = file;
    this.config = config;
    this.efuns = efuns;
    this.host = host;
    this.reporter = reporter;
    this.inherited = inherited;
    simulEfuns = host.simulEfuns();
  }

  Layout.@Nullable Global global(String name) {
    Layout.Global own = globals.get(name);
    return own != null || inherited.variableCount() == 0 ? own : inherited.variable(name);
  }

  Layout.Global declareGlobal(ProgramInfo.Variable variable) {
    Layout.Global global =
        new Layout.Global(
            variable.name(),
            variable.type(),
            variable.modifiers(),
            inherited.variableCount() + variables.size());
    variables.add(variable);
    globals.put(variable.name(), global);
    return global;
  }

  Set<String> globalNames() {
    Set<String> names = new HashSet<>(globals.keySet());
    for (Layout.Global global : inherited.variables()) {
      if (global.modifiers().access() != Access.HIDDEN) {
        names.add(global.name());
      }
    }
    return names;
  }

  @Nullable Callable function(String name) {
    ProgramInfo.Function own = functions.get(name);
    if (own != null && (own.isDefined() || definedAnywhere.contains(name))) {
      return new Callable(own, own.modifiers());
    }
    Layout.Member member = inherited.function(name);
    if (member != null && (own == null || member.function().isDefined())) {
      return new Callable(member.function(), member.modifiers());
    }
    return own == null ? null : new Callable(own, own.modifiers());
  }

  ProgramInfo.@Nullable Function simulEfun(String name) {
    Layout.Member member = simulEfuns == null ? null : simulEfuns.function(name);
    return member != null
            && member.function().isDefined()
            && member.modifiers().access() == Access.PUBLIC
        ? member.function()
        : null;
  }

  /** Every name that can be called here. */
  Set<String> callableNames() {
    Set<String> names = new HashSet<>(efuns.names());
    names.addAll(functions.keySet());
    names.addAll(inherited.functionNames());
    if (simulEfuns != null) {
      names.addAll(simulEfuns.functionNames());
    }
    return names;
  }

  /** The class types, inherited ones too. */
  Map<String, ProgramInfo.ClassType> classes() {
    if (classes == null) {
      classes = inherited.classes();
    }
    return classes;
  }

  /** Keeps an entry for a routine whose body may hold other routines. */
  int reserveEntry() {
    routines.add(null);
    return routines.size() - 1;
  }

  void define(int entry, Routine routine) {
    routines.set(entry, routine);
  }

  List<Routine> routines() {
    List<Routine> all = new ArrayList<>();
    for (Routine routine : routines) {
      all.add(Objects.requireNonNull(routine));
    }
    return all;
  }
}
