package org.lpc2jvm.runtime.internal.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.file.MudlibFiles;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Program;

/** Answers the compiler's questions about one file from a running world and its master. */
final class WorldHost implements CompileHost {
  private static final String DEFAULT_PATH = ":DEFAULT:";

  private final Machine machine;
  private final Master master;
  private final Loader loader;
  private final Vetting vetting;
  private final int heirs;

  /** The programs that were given to the compiler, by file. */
  private final Map<String, Program> inherited = new HashMap<>();

  private @Nullable String missingParent;

  /**
   * Whether the master is ruling on a header. What it loads in order to decide, such as a security
   * daemon, is its own choice, and asking about that one's headers would never end.
   */
  static final class Vetting {
    boolean underWay;
  }

  /** A host for a file that so many others are waiting to inherit. */
  WorldHost(Machine machine, Master master, Loader loader, Vetting vetting, int heirs) {
    this.machine = machine;
    this.master = master;
    this.loader = loader;
    this.vetting = vetting;
    this.heirs = heirs;
  }

  /** The programs that the compiled file inherits, in order. */
  List<Program> parentsOf(ProgramInfo info) {
    List<Program> parents = new ArrayList<>();
    for (ProgramInfo.Inherit inherit : info.inherits()) {
      parents.add(Objects.requireNonNull(inherited.get(inherit.file()), inherit.file()));
    }
    return parents;
  }

  /** The error for a file that did not compile. */
  LpcError failure(String file) {
    String name = Names.objectName(file);
    if (missingParent != null) {
      return new LpcError(missingParent + "\n");
    }
    return new LpcError(
        machine.config().has(Quirk.OLD_COMPILE_MESSAGES)
            ? "Error in loading object '" + name + "'\n"
            : "No program in object '" + name + "'!\n");
  }

  @Override
  public Layout inherit(String heir, String path, boolean privately) throws Refusal {
    Object ruling =
        ask("inherit_program", LpcString.of(heir), LpcString.of(path), Values.of(privately));
    String wanted = ruling instanceof LpcString redirected ? redirected.toString() : path;
    String text = ruling instanceof LpcArray lines && lines.size() > 0 ? textOf(lines) : null;
    boolean isEmpty = ruling instanceof LpcArray lines && lines.size() == 0;
    if (ruling != null && !(ruling instanceof LpcString) && text == null && !isEmpty) {
      throw new Refusal("Inheritance of '" + path + "' denied by master::inherit_program");
    }
    String name = Names.objectName(wanted);
    if (name.equals(Names.objectName(heir)) && machine.objects().find(name) == null) {
      throw new LpcError("Illegal to inherit self.\n");
    }
    // The clock is stopped for compiling, but the parent's create() must not run unchecked.
    machine.clock().restart();
    LpcObject parent = loader.loadInherited(wanted, text, heirs + 1);
    machine.clock().pause();
    if (parent == null) {
      missingParent = "Inherited file '" + name + "' does not exist!";
      throw new Refusal(missingParent);
    }
    inherited.put(parent.program().info().file(), parent.program());
    return parent.program().layout();
  }

  @Override
  public @Nullable Layout simulEfuns() {
    LpcObject simul = machine.simulEfuns();
    return simul == null ? null : simul.program().layout();
  }

  @Override
  public void report(Diagnostic diagnostic) {
    machine.console().report(diagnostic);
    if (diagnostic.isError() || !machine.config().has(Quirk.WARNINGS_KEPT_FROM_MASTER)) {
      ask("log_error", LpcString.of(diagnostic.file()), LpcString.of(forMudlib(diagnostic)));
    }
  }

  @Override
  public List<String> includePath(String file, List<String> configured) {
    if (!(ask("get_include_path", LpcString.of(file)) instanceof LpcArray answer)) {
      return configured;
    }
    List<String> folders = new ArrayList<>();
    for (Object entry : answer) {
      String folder = entry instanceof LpcString ? entry.toString() : null;
      if (folder == null || ("/" + folder + "/").contains("/../")) {
        machine.console().log("get_include_path(" + file + ") must give paths without '..'\n");
        return configured;
      }
      folders.addAll(folder.equals(DEFAULT_PATH) ? configured : List.of(folder));
    }
    return answer.size() == 0 ? configured : folders;
  }

  @Override
  public Include include(String file, String from, String path) {
    Object ruling = ask("include_file", LpcString.of(file), LpcString.of(from), LpcString.of(path));
    if (ruling == null || ruling instanceof LpcString) {
      return new Include.Search(ruling == null ? path : ruling.toString());
    }
    String text = ruling instanceof LpcArray lines ? textOf(lines) : null;
    return text == null ? new Include.Denied() : new Include.Inline(text);
  }

  @Override
  public @Nullable String readableHeader(String path) {
    LpcObject reader = master.object();
    if (reader == null
        || machine.config().has(Quirk.UNVETTED_SOURCES)
        || !master.defines("valid_read")) {
      return path;
    }
    if (vetting.underWay) {
      return path;
    }
    Object ruling;
    vetting.underWay = true;
    try {
      ruling = ask("valid_read", LpcString.of(path.substring(1)), reader, LpcString.of("include"));
    } finally {
      vetting.underWay = false;
    }
    if (ruling instanceof LpcString) {
      String other = ruling.toString();
      return MudlibFiles.isWellFormed(other.startsWith("/") ? other.substring(1) : other)
          ? Names.normalize(other)
          : null;
    }
    return ruling == null || Values.isZero(ruling) ? null : path;
  }

  @Override
  public boolean mayOverride(String file, String from, String name) {
    LpcString where = LpcString.of(from.replaceFirst("\\.[^./]*$", ""));
    return master.object() == null
        || !Values.isZero(
            Values.orZero(ask("valid_override", where, LpcString.of(name), LpcString.of(file))));
  }

  /** Calls the master with the evaluation clock running. Null if it gave no answer. */
  private @Nullable Object ask(String apply, Object... arguments) {
    if (!master.defines(apply)) {
      return null;
    }
    machine.clock().restart();
    Object answer = master.safeApply(apply, arguments);
    machine.clock().pause();
    return answer;
  }

  private String forMudlib(Diagnostic diagnostic) {
    if (!machine.config().has(Quirk.OLD_COMPILE_MESSAGES)) {
      return diagnostic.render(UnaryOperator.identity());
    }
    return diagnostic.file()
        + " line "
        + diagnostic.line()
        + (diagnostic.isError() ? ": " : ": Warning: ")
        + LpcString.wrap(Encodings.encode(diagnostic.message(), machine.config().stringEncoding()))
        + "\n";
  }

  /** The lines as one text, or null if any is not a string. */
  private static @Nullable String textOf(LpcArray lines) {
    StringBuilder text = new StringBuilder();
    for (Object line : lines) {
      if (!(line instanceof LpcString)) {
        return null;
      }
      text.append(line).append('\n');
    }
    return text.toString();
  }
}
