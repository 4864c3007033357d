package org.lpc2jvm.compiler.internal.build;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.runtime.internal.launch.ResolvedMudlib;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Shows what the compiler makes of a file on its way to a class. Use it from an LPC thread. */
public final class Inspector {
  /** A form that a program passes through. */
  public enum Stage {
    PREPROCESSED,
    IR,
    BYTECODE
  }

  private final Pipeline pipeline;
  private final Batch batch;

  public Inspector(ResolvedMudlib mudlib) {
    pipeline = new Pipeline(mudlib.config(), new SourceLayers(mudlib));
    batch = new Batch(mudlib.config(), pipeline);
  }

  /** The file at a stage as text, or null after giving the errors to {@code report}. */
  public @Nullable String show(String file, Stage stage, Consumer<Diagnostic> report) {
    Batch.Unit host = batch.hostFor(file, stage != Stage.PREPROCESSED);
    String text =
        switch (stage) {
          case PREPROCESSED -> pipeline.preprocessed(file, host);
          case IR -> pipeline.ir(file, host);
          case BYTECODE -> disassemble(pipeline.program(file, host));
        };
    if (text == null) {
      batch.units().forEach(parent -> parent.diagnostics().forEach(report));
    }
    host.diagnostics().forEach(report);
    return text;
  }

  /** A note on each variable that stayed boxed; none if the file does not compile. */
  public List<Diagnostic> explainSpeed(String file) {
    return pipeline.explainSpeed(file, batch.hostFor(file, true));
  }

  private static @Nullable String disassemble(@Nullable CompiledProgram program) {
    if (program == null) {
      return null;
    }
    StringWriter text = new StringWriter();
    new ClassReader(program.bytecode())
        .accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_FRAMES);
    return text.toString();
  }
}
