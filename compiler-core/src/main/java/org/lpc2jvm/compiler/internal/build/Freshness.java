package org.lpc2jvm.compiler.internal.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.compiler.internal.parse.FrontEnd;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.embed.JavaEfuns;
import org.lpc2jvm.runtime.internal.embed.JavaMethod;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.Fingerprint;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.store.HostAnswers;
import org.lpc2jvm.runtime.internal.store.StoredOptions;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Decides whether a stored program is what compiling its source would give now. Thread-safe. */
final class Freshness {
  private final SourceFiles files;
  private final FrontEnd frontEnd;
  private final HostAnswers answers;
  private final Dependency options;

  Freshness(Config config, SourceFiles files, HostAnswers answers) {
    this.files = files;
    this.answers = answers;
    frontEnd = new FrontEnd(config, files, efun -> false);
    options = new Dependency(Dependency.Kind.OPTIONS, "", describeCompiler(config));
  }

  /** The program with everything that {@link #isCurrent} will need. */
  CompiledProgram sealed(CompiledProgram program, List<Dependency> hostAnswers) {
    List<Dependency> all = new ArrayList<>(List.of(options));
    all.addAll(program.info().dependencies());
    all.addAll(hostAnswers);
    return new CompiledProgram(program.info().withDependencies(all), program.bytecode());
  }

  /**
   * Asks every question again, in the order of {@link #sealed}. So no parent is loaded until the
   * text that inherits it is known to be unchanged.
   */
  boolean isCurrent(ProgramInfo stored, CompileHost host) {
    try {
      for (Dependency asked : stored.dependencies()) {
        if (!holds(stored.file(), asked, host)) {
          return false;
        }
      }
      return true;
    } catch (CompileHost.Refusal refusal) {
      return false;
    }
  }

  private boolean holds(String file, Dependency asked, CompileHost host)
      throws CompileHost.Refusal {
    if (asked.kind() == Dependency.Kind.FILE && asked.question().equals(file)) {
      // Unlike the headers, which thousands of programs share, it is not worth remembering.
      return asked.answer().equals(Fingerprint.of(files.read(file)));
    }
    return switch (asked.kind()) {
      case OPTIONS -> asked.answer().equals(options.answer());
      case FILE, INCLUDE_PATH, INCLUDE_FILE, HEADER, PORT -> frontEnd.isCurrent(file, asked, host);
      case INHERIT, OVERRIDE, SIMUL_EFUNS -> answers.stillHolds(file, asked, host);
    };
  }

  private static String describeCompiler(Config config) {
    try {
      String all =
          Fingerprint.of(StoredOptions.encodeForAnyPort(config))
              + JavaEfuns.declared(config).values().stream().map(JavaMethod::signature).toList()
              + CodeSource.of(Pipeline.class).fingerprint()
              + CodeSource.of(Machine.class).fingerprint();
      return Fingerprint.of(all.getBytes(StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
