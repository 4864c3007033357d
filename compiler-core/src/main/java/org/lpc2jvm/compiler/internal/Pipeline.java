package org.lpc2jvm.compiler.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.check.Checker;
import org.lpc2jvm.compiler.internal.efuns.EfunTable;
import org.lpc2jvm.compiler.internal.emit.ClassEmitter;
import org.lpc2jvm.compiler.internal.infer.Representations;
import org.lpc2jvm.compiler.internal.infer.SpeedReport;
import org.lpc2jvm.compiler.internal.ir.IrPrinter;
import org.lpc2jvm.compiler.internal.ir.Procedure;
import org.lpc2jvm.compiler.internal.lower.LineTable;
import org.lpc2jvm.compiler.internal.lower.Lowering;
import org.lpc2jvm.compiler.internal.parse.FrontEnd;
import org.lpc2jvm.compiler.internal.parse.Salvage;
import org.lpc2jvm.compiler.internal.source.Reporter;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.compiler.internal.syntax.Declaration;
import org.lpc2jvm.compiler.internal.typed.CheckedProgram;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Dependency;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.LineMap;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.value.Utf8;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.LimitExceededException;
import org.objectweb.asm.MethodTooLargeException;

/**
 * Compiles one source at a time to a class: parse, check, lower, infer, emit. One instance serves a
 * whole mudlib, from any thread, and may be re-entered by the host to compile an inherit.
 */
public final class Pipeline implements ProgramSource {
  private final Config config;
  private final SourceFiles files;
  private final EfunTable efuns;
  private final FrontEnd frontEnd;

  /** A program that is ready to be emitted. */
  private record Analysis(
      CheckedProgram checked,
      LineMap lines,
      Map<String, Representations> procedures,
      List<Dependency> dependencies) {}

  public Pipeline(Config config, SourceFiles files) {
    this.config = config;
    this.files = files;
    efuns = new EfunTable(config);
    frontEnd = new FrontEnd(config, files, efuns::isStandard);
  }

  public EfunTable efuns() {
    return efuns;
  }

  @Override
  public boolean has(String file) {
    return files.exists(file);
  }

  @Override
  public @Nullable CompiledProgram program(String file, CompileHost host) {
    return compile(file, read(file, host), host);
  }

  @Override
  public @Nullable CompiledProgram program(String file, String text, CompileHost host) {
    return compile(file, Utf8.encode(text), host);
  }

  /** The text of a file after the preprocessor, or null after reporting errors. */
  public @Nullable String preprocessed(String file, CompileHost host) {
    byte[] source = read(file, host);
    if (source == null) {
      return null;
    }
    Reporter reporter = new Reporter(host::report);
    try {
      String text = frontEnd.preprocess(file, source, host, reporter);
      return reporter.hasErrors() ? null : text;
    } catch (Reporter.GiveUp reported) {
      return null;
    }
  }

  /** The IR of a file as text, or null after reporting errors. */
  public @Nullable String ir(String file, CompileHost host) {
    Analysis analysis = analyse(file, read(file, host), host);
    if (analysis == null) {
      return null;
    }
    StringJoiner text = new StringJoiner("\n");
    for (Representations reps : analysis.procedures().values()) {
      text.add(IrPrinter.print(reps.procedure(), reps::of));
    }
    return text.toString();
  }

  /**
   * A note for each variable that is not a plain JVM number, saying why; none after reporting
   * errors.
   */
  public List<Diagnostic> explainSpeed(String file, CompileHost host) {
    Analysis analysis = analyse(file, read(file, host), host);
    List<Diagnostic> notes = new ArrayList<>();
    if (analysis == null) {
      return notes;
    }
    for (Representations reps : analysis.procedures().values()) {
      LineMap.Line at = analysis.lines().resolve(file, reps.procedure().line());
      for (String finding : SpeedReport.explain(reps)) {
        notes.add(
            new Diagnostic(
                Diagnostic.Severity.NOTE,
                at.file(),
                at.line(),
                1,
                "in " + reps.procedure().name() + "(), " + finding,
                "",
                List.of()));
      }
    }
    return notes;
  }

  /** The bytes of a file, or null after reporting that it has none. */
  private byte @Nullable [] read(String file, CompileHost host) {
    byte[] source = files.read(file);
    if (source == null) {
      host.report(Diagnostic.about(file, "cannot be read"));
    }
    return source;
  }

  private @Nullable CompiledProgram compile(
      String file, byte @Nullable [] source, CompileHost host) {
    try {
      Analysis analysis = analyse(file, source, host);
      if (analysis == null) {
        return null;
      }
      CheckedProgram checked = analysis.checked();
      ClassEmitter.Emitted emitted =
          ClassEmitter.emit(file, analysis.lines(), analysis.procedures());
      return new CompiledProgram(
          new ProgramInfo(
              file,
              checked.inherits(),
              checked.variables(),
              checked.functions(),
              checked.classes(),
              checked.initializer(),
              emitted.constants(),
              emitted.directCalls(),
              emitted.leaves(),
              analysis.lines(),
              analysis.dependencies()),
          emitted.bytecode());
    } catch (MethodTooLargeException tooLarge) {
      host.report(
          Diagnostic.about(
              file,
              "function '" + tooLarge.getMethodName() + "' is too large to compile; split it"));
    } catch (ClassTooLargeException tooLarge) {
      host.report(
          Diagnostic.about(
              file,
              "the file has too many different names and numbers for one class; move some to an"
                  + " inherit"));
    } catch (StackOverflowError | LimitExceededException tooDeep) {
      host.report(
          Diagnostic.about(
              file, "an expression or a chain of statements is nested too deeply to compile"));
    }
    return null;
  }

  private @Nullable Analysis analyse(String file, byte @Nullable [] source, CompileHost host) {
    if (source == null) {
      return null;
    }
    Reporter reporter = new Reporter(host::report);
    try {
      FrontEnd.Parsed parsed = frontEnd.parse(file, source, host, reporter);
      List<Declaration> declarations = Salvage.of(parsed.declarations(), reporter);
      CheckedProgram checked = Checker.check(file, declarations, config, efuns, host, reporter);
      if (reporter.hasErrors()) {
        return null;
      }
      boolean optimized = !config.has(Config.Feature.UNOPTIMIZED);
      LineTable lines = new LineTable(file, parsed.lineCount());
      List<Procedure> procedures = Lowering.lower(checked, lines, optimized);
      return new Analysis(
          checked,
          lines.toMap(),
          Representations.infer(procedures, optimized),
          parsed.dependencies());
    } catch (Reporter.GiveUp reported) {
      return null;
    }
  }
}
