package org.lpc2jvm.compiler;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.lpc2jvm.compiler.internal.build.Batch;
import org.lpc2jvm.compiler.internal.build.Jars;
import org.lpc2jvm.compiler.internal.build.ProgramCache;
import org.lpc2jvm.runtime.internal.config.ConfigException;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Names;
import org.lpc2jvm.runtime.internal.store.ProgramCodec;
import org.lpc2jvm.runtime.internal.store.StoredOptions;

/** What came of compiling some files. Every list is sorted by file. */
public final class Compilation {
  private final ResolvedMudlib mudlib;
  private final List<Problem> problems;
  private final List<String> failed = new ArrayList<>();
  private final List<String> compiled = new ArrayList<>();

  /** By object name. Of {@code a.c} and {@code a.lpc} the later wins, as it does in a world. */
  private final Map<String, CompiledProgram> programs = new TreeMap<>();

  Compilation(ResolvedMudlib mudlib, List<Batch.Unit> units, ProgramCache.InMemory fresh) {
    this.mudlib = mudlib;
    // A fault in a header is found again by each file that includes it.
    Set<Problem> distinct = new LinkedHashSet<>();
    for (Batch.Unit unit : units) {
      unit.diagnostics().forEach(diagnostic -> distinct.add(problemOf(diagnostic)));
      CompiledProgram program = unit.program();
      if (program == null) {
        failed.add(unit.file());
        continue;
      }
      programs.put(program.info().objectName(), program);
      if (fresh.isNew(unit.file())) {
        compiled.add(unit.file());
      }
    }
    problems = List.copyOf(distinct);
  }

  public boolean succeeded() {
    return failed.isEmpty();
  }

  /** The errors and warnings. Files that were up to date add none. */
  public List<Problem> problems() {
    return problems;
  }

  /** The mudlib paths of the files that did not compile. */
  public List<String> failed() {
    return Collections.unmodifiableList(failed);
  }

  /** The mudlib paths of the files that were compiled, not counting those that were up to date. */
  public List<String> compiled() {
    return Collections.unmodifiableList(compiled);
  }

  /** The mudlib paths of the sources and headers that the programs were built from. */
  public List<String> sources() {
    return programs.values().stream()
        .flatMap(program -> program.info().dependencies().stream())
        .filter(read -> read.kind() == Dependency.Kind.FILE)
        .map(Dependency::question)
        .distinct()
        .sorted()
        .toList();
  }

  /** Writes what compiled to a jar. The same sources and options always give the same bytes. */
  public void writeJar(Path jar) throws IOException {
    Jars.write(jar, entries());
  }

  /**
   * Writes a jar that also holds the runtime, so that {@code java -jar} calls an object's {@code
   * main}.
   *
   * @throws IllegalArgumentException if the object was not compiled or has no {@code main}
   */
  public void writeExecutableJar(Path jar, String mainObject) throws IOException {
    String name = Names.objectName(mainObject);
    if (!programs.containsKey(name)) {
      throw new ConfigException("the main object " + name + " is not among the compiled programs");
    }
    if (!hasMain(name)) {
      throw new ConfigException("the main object " + name + " has no function main()");
    }
    Map<String, byte[]> entries = Jars.launcher(mudlib.config(), name);
    entries.putAll(entries());
    Jars.write(jar, entries);
  }

  Collection<CompiledProgram> programs() {
    return programs.values();
  }

  private boolean hasMain(String object) {
    CompiledProgram program = programs.get(object);
    return program != null
        && (program.info().functions().stream()
                .anyMatch(function -> function.name().equals("main") && function.isDefined())
            || program.info().inherits().stream()
                .anyMatch(parent -> hasMain(Names.objectName(parent.file()))));
  }

  private Map<String, byte[]> entries() {
    Map<String, byte[]> entries = new HashMap<>();
    programs.values().forEach(program -> entries.putAll(ProgramCodec.files(program)));
    entries.put(StoredOptions.ENTRY, StoredOptions.encode(mudlib.config()));
    return entries;
  }

  private Problem problemOf(Diagnostic diagnostic) {
    return new Problem(
        diagnostic.isError(),
        mudlib.folders().display(diagnostic.file()),
        diagnostic.line(),
        diagnostic.column(),
        diagnostic.message(),
        diagnostic.render(mudlib.folders()::display));
  }
}
