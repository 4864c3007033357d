package org.lpc2jvm.compiler.internal.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.lex.Kind;
import org.lpc2jvm.compiler.internal.lex.Token;
import org.lpc2jvm.compiler.internal.source.Provenance;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.compiler.internal.source.SourcePoint;
import org.lpc2jvm.compiler.internal.source.SourceText;
import org.lpc2jvm.compiler.internal.syntax.Pragmas;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.Fingerprint;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** The preprocessing of one source: walks its files and carries out their directives. */
final class Unit {
  private static final int MAX_INCLUDE_DEPTH = 32;
  private static final int MAX_INCLUDES = 10_000;

  /** Pragmas of FluffOS and MudOS that concern only how those drivers store programs. */
  private static final Set<String> IDLE_PRAGMAS =
      Set.of(
          "save_types",
          "save_binary",
          "optimize",
          "optimize_high",
          "show_error_context",
          "error_context");

  private final Preprocessor shared;
  private final String file;
  private final Faults faults;
  private final Includes includes;
  private final Macros macros;
  private final Expander expander;
  private final Conditionals conditionals;
  private final Tokens out = new Tokens(1024);
  private final NavigableMap<Integer, Pragmas> pragmaChanges = new TreeMap<>();
  private Pragmas pragmas;
  private int includeDepth;

  /** Each include so far. */
  private final List<Prelude.Step> steps = new ArrayList<>();

  /** What trying a prelude has already found for the next includes, so the host is asked once. */
  private final Deque<Includes.Outcome> foreseen = new ArrayDeque<>();

  Unit(Preprocessor shared, String file, CompileHost host, Faults faults) {
    this.shared = shared;
    this.file = file;
    this.faults = faults;
    includes = new Includes(shared, file, host);
    macros = new Macros(shared.predefined);
    expander = new Expander(shared, file, macros, faults);
    conditionals = new Conditionals(faults);
    Config config = shared.config;
    String defaults = config.options().getOrDefault("DEFAULT_PRAGMAS", "PRAGMA_WARNINGS");
    pragmas =
        new Pragmas(
            defaults.contains("PRAGMA_STRICT_TYPES"),
            defaults.contains("PRAGMA_WARNINGS"),
            config.has(Config.Feature.NEGATIVE_INDICES),
            config.has(Config.Feature.AUTOVIVIFY));
  }

  Preprocessed run(byte[] saved) {
    setPragmas(pragmas);
    SourceText text = SourceText.ofSaved(file, saved, shared.config);
    Provenance provenance = Provenance.file(file, null);
    String global = shared.config.text(Config.GLOBAL_INCLUDE);
    if (!global.isEmpty()) {
      includeGlobal(
          isDelimited(global) ? global : '"' + global + '"', new SourcePoint(text, 0, provenance));
    }
    provenance = read(new LexedFile(text, shared.vocabulary), provenance);
    conditionals.finish();
    int end = text.bytes().length;
    while (end > 0 && text.bytes()[end - 1] == '\n') {
      end--;
    }
    out.add(new Token(Kind.END, text, end, end, null, null), provenance);
    List<Dependency> dependencies = includes.dependencies();
    dependencies.add(0, new Dependency(Dependency.Kind.FILE, file, Fingerprint.of(saved)));
    if (expander.hasNamedPort()) {
      dependencies.add(shared.port());
    }
    return new Preprocessed(out, pragmaChanges, text.lineCount(), List.copyOf(dependencies));
  }

  /**
   * Reads a whole file, and gives the provenance of its end, which {@code #line} may have changed.
   */
  private Provenance read(LexedFile lexed, Provenance opened) {
    SourceText text = lexed.text();
    if (text.bytes().length > SourceFiles.MAX_BYTES) {
      throw faults.fatal(
          new SourcePoint(text, 0, opened),
          "this file is larger than " + (SourceFiles.MAX_BYTES >> 20) + " MB");
    }
    if (lexed.firstNul() >= 0 && !shared.config.has(Quirk.NUL_IN_SOURCE)) {
      throw faults.fatal(
          new SourcePoint(text, lexed.firstNul(), opened), "Illegal NUL byte in source");
    }
    Provenance provenance = opened;
    LexedFile.Stretch stretch = lexed.first();
    while (true) {
      LexedFile.Code code = conditionals.isLive() ? stretch.read() : stretch.skip();
      if (!code.tokens().isEmpty()) {
        expander.expandCode(code.tokens(), provenance, out);
      }
      LexedFile.Boundary end = code.end();
      if (end == null) {
        return provenance;
      }
      Directive directive = end.directive();
      if (!branch(directive, provenance) && conditionals.isLive()) {
        provenance = obey(directive, provenance);
      }
      stretch = end.next();
    }
  }

  /** Handles the directives that count even where text is skipped. */
  private boolean branch(Directive directive, Provenance provenance) {
    switch (directive.action()) {
      case IF, IFDEF, IFNDEF ->
          conditionals.open(
              directive.at(provenance), conditionals.isLive() && holds(directive, provenance));
      case ELIF ->
          conditionals.alternative(
              directive.at(provenance),
              "#elif",
              conditionals.isUndecided() && holds(directive, provenance));
      case ELSE -> conditionals.alternative(directive.at(provenance), "#else", true);
      case ENDIF -> conditionals.close(directive.at(provenance));
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean holds(Directive directive, Provenance provenance) {
    Directive.Action action = directive.action();
    if (action == Directive.Action.IFDEF || action == Directive.Action.IFNDEF) {
      return macros.has(macroNamed(directive, provenance)) == (action == Directive.Action.IFDEF);
    }
    if (directive.operands().isEmpty()) {
      faults.error(directive.at(provenance), "missing expression in #" + directive.name());
      return false;
    }
    try {
      Tokens operands = expander.expandOperands(directive.operands(), provenance);
      return new Condition(operands, macros, shared.efunExists).holds();
    } catch (Condition.Invalid invalid) {
      faults.error(directive.at(provenance), invalid.getMessage() + " in #" + directive.name());
      return false;
    }
  }

  private Provenance obey(Directive directive, Provenance provenance) {
    switch (directive.action()) {
      case DEFINE -> define(directive, provenance);
      case UNDEF -> undefine(directive, provenance);
      case INCLUDE -> include(includeOperand(directive, provenance), directive.at(provenance));
      case PRAGMA -> pragma(directive, provenance);
      case ERROR -> faults.error(directive.at(provenance), "#error " + directive.message());
      case WARN -> faults.warning(directive.at(provenance), "#warn " + directive.message());
      case ECHO -> faults.note(directive.at(provenance), directive.message());
      case LINE -> {
        return renumber(directive, provenance);
      }
      case NOTHING -> {}
      default ->
          faults.error(
              directive.at(provenance), "Unknown preprocessor directive: #" + directive.name());
    }
    return provenance;
  }

  private void define(Directive directive, Provenance provenance) {
    try {
      Macro macro = directive.macro();
      Macro before = macros.get(macro.name());
      if (before != null && isProtected(macro.name())) {
        faults.error(
            directive.at(provenance),
            "Illegal to redefine the predefined macro '" + macro.name() + "'");
        return;
      }
      macros.define(macro);
      if (before != null && !before.hasSameBody(macro)) {
        faults.warning(directive.at(provenance), "Macro '" + macro.name() + "' redefined");
      }
    } catch (Macro.Malformed malformed) {
      faults.error(directive.at(provenance), String.valueOf(malformed.getMessage()));
    }
  }

  /** Null if more follows the name and counts as part of it, so that no macro can be meant. */
  private @Nullable String macroNamed(Directive directive, Provenance provenance) {
    if (directive.operands().size() <= 1 || shared.config.has(Quirk.DIRECTIVES_TAKE_FIRST_WORD)) {
      return directive.firstWord();
    }
    if (macros.has(directive.firstWord())) {
      faults.warning(
          directive.at(provenance),
          "#" + directive.name() + " takes one name; with more it finds no macro");
    }
    return null;
  }

  private void undefine(Directive directive, Provenance provenance) {
    String name = macroNamed(directive, provenance);
    if (name != null && isProtected(name)) {
      faults.error(
          directive.at(provenance), "Illegal to #undef the predefined macro '" + name + "'");
    } else if (name != null) {
      macros.undefine(name);
    }
  }

  /**
   * An old mudlib may define for itself what only later drivers predefine, such as {@code MAX_INT}.
   */
  private boolean isProtected(String name) {
    return shared.predefined.containsKey(name)
        && !shared.config.has(Quirk.PREDEFINED_MACROS_MAY_CHANGE);
  }

  private String includeOperand(Directive directive, Provenance provenance) {
    String written = directive.rest();
    if (isDelimited(written)) {
      return written;
    }
    Tokens expanded = expander.expandOperands(directive.operands(), provenance);
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < expanded.size() && expanded.get(i).kind() == Kind.STRING; i++) {
      joined.append(expanded.get(i).literal());
    }
    return joined.isEmpty() ? LpcString.wrap(expanded.spelling()).toString() : "\"" + joined + "\"";
  }

  private static boolean isDelimited(String operand) {
    return operand.startsWith("\"") || operand.startsWith("<");
  }

  private void includeGlobal(String operand, SourcePoint at) {
    Prelude known = shared.prelude;
    if (known != null && known.recurs(file, includes, foreseen)) {
      foreseen.clear();
      steps.addAll(known.steps());
      macros.restart(known.macros());
      setPragmas(known.pragmas());
      faults.charge(known.charged());
      return;
    }
    include(operand, at);
    // Tokens, diagnostics and open conditionals all point back at this source.
    if (out.size() == 0
        && faults.isSilent()
        && conditionals.areClosed()
        && !expander.hasNamedSource()
        && !expander.hasNamedPort()) {
      shared.prelude = new Prelude(List.copyOf(steps), macros.all(), pragmas, faults.charged());
    }
  }

  private void include(String operand, SourcePoint at) {
    boolean quoted = operand.startsWith("\"");
    int close = isDelimited(operand) ? operand.indexOf(quoted ? '"' : '>', 1) : -1;
    if (close < 0) {
      faults.error(at, "#include takes \"file\" or <file>");
      return;
    }
    if (includeDepth == MAX_INCLUDE_DEPTH) {
      throw faults.fatal(at, "#include is nested more than " + MAX_INCLUDE_DEPTH + " deep");
    }
    if (steps.size() == MAX_INCLUDES) {
      throw faults.fatal(at, "one source can have at most " + MAX_INCLUDES + " includes");
    }
    Includes.Request request = new Includes.Request(operand.substring(1, close), quoted, at.file());
    Includes.Outcome outcome = foreseen.isEmpty() ? includes.find(request) : foreseen.remove();
    steps.add(new Prelude.Step(request, outcome));
    LexedFile header = outcome.header();
    String complaint = outcome.complaint();
    if (complaint != null && header == null) {
      faults.error(at, complaint);
    } else if (complaint != null) {
      faults.warning(at, complaint);
    }
    if (header != null) {
      includeDepth++;
      read(header, Provenance.file(outcome.path(), at));
      includeDepth--;
    }
  }

  private void pragma(Directive directive, Provenance provenance) {
    String written = Objects.requireNonNullElse(directive.firstWord(), "");
    boolean on = !written.startsWith("no_");
    String name = on ? written : written.substring("no_".length());
    Pragmas changed = pragmas.with(name, on);
    if (changed != null) {
      setPragmas(changed);
    } else if (!IDLE_PRAGMAS.contains(name)) {
      faults.warning(directive.at(provenance), "Unknown #pragma, ignored.");
    }
  }

  private void setPragmas(Pragmas changed) {
    pragmas = changed;
    pragmaChanges.put(out.size(), changed);
    faults.showWarnings(changed.warnings());
  }

  private Provenance renumber(Directive directive, Provenance provenance) {
    List<Token> operands = directive.operands();
    if (operands.isEmpty()
        || !(operands.get(0).value() instanceof Long line)
        || line > Integer.MAX_VALUE / 2) {
      faults.error(directive.at(provenance), "#line takes a line number");
      return provenance;
    }
    String path = directive.at(provenance).file();
    if (operands.size() > 1 && operands.get(1).value() instanceof LpcString named) {
      path = named.toString().startsWith("/") ? named.toString() : "/" + named;
    }
    return provenance.renumbered(path, line.intValue() - directive.nextLine());
  }
}
