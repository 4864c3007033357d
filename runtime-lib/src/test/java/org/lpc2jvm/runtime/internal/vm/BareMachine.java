package org.lpc2jvm.runtime.internal.vm;

import java.io.InputStream;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.launch.StreamConsole;
import org.lpc2jvm.runtime.internal.launch.Streams;
import org.lpc2jvm.runtime.internal.program.CompileHost;
import org.lpc2jvm.runtime.internal.program.CompiledProgram;
import org.lpc2jvm.runtime.internal.program.ProgramSource;

/** A world with no programs, for tests of efuns that need no running object. */
public final class BareMachine {
  private BareMachine() {}

  public static Machine of(Config.Builder config) {
    ProgramSource none =
        new ProgramSource() {
          @Override
          public boolean has(String file) {
            return false;
          }

          @Override
          public @Nullable CompiledProgram program(String file, CompileHost host) {
            return null;
          }
        };
    Streams streams = new Streams(InputStream.nullInputStream(), System.out, System.err, false);
    return new Machine(config.build(), none, new StreamConsole(streams, UnaryOperator.identity()));
  }
}
