package org.lpc2jvm.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.compiler.internal.source.SourceFiles;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.Layout;

/** Compiles any bytes, and has the JVM verify the class if there is one. No LPC runs. */
final class SourceTarget implements SourceFiles, CompileHost {
  private static final String FILE = "/fuzzed.c";

  private final Pipeline pipeline = new Pipeline(Config.builder().build(), this);
  private byte[] source = {};
  private boolean refused;

  private static final class OneClass extends ClassLoader {
    OneClass() {
      super(SourceTarget.class.getClassLoader());
    }

    Class<?> define(byte[] bytecode) {
      return defineClass(null, bytecode, 0, bytecode.length);
    }
  }

  void compile(byte[] input) {
    source = input;
    refused = false;
    CompiledProgram program = pipeline.program(FILE, this);
    assertEquals(refused, program == null, "a source gives either errors or a class");
    if (program != null) {
      assertDoesNotThrow(
          () -> new OneClass().define(program.bytecode()).getConstructor().newInstance());
    }
  }

  void preprocess(byte[] input) {
    source = input;
    pipeline.preprocessed(FILE, this);
  }

  @Override
  public List<String> list(String folder) {
    return List.of("header.h");
  }

  @Override
  public boolean exists(String file) {
    return read(file) != null;
  }

  @Override
  public byte @Nullable [] read(String file) {
    return switch (file) {
      case FILE -> source;
      case "/header.h" ->
          "#define TWICE(x) ((x) + (x))\nint shared() { return __LINE__; }\n"
              .getBytes(StandardCharsets.UTF_8);
      default -> null;
    };
  }

  @Override
  public Layout inherit(String heir, String path, boolean privately) throws Refusal {
    throw new Refusal("There is nothing to inherit");
  }

  @Override
  public @Nullable Layout simulEfuns() {
    return null;
  }

  @Override
  public void report(Diagnostic diagnostic) {
    refused |= diagnostic.isError();
    assertFalse(diagnostic.render(UnaryOperator.identity()).isEmpty());
  }
}
