package org.lpc2jvm.runtime.internal.vm;

import java.io.InputStream;
import java.util.function.UnaryOperator;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.launch.StreamConsole;
import org.lpc2jvm.runtime.internal.launch.Streams;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.world.Driver;

/** A world with no programs, for tests of efuns that need no running object. */
public final class BareMachine {
  private BareMachine() {}

  public static Machine of(Config.Builder config) {

    Streams streams = new Streams(InputStream.nullInputStream(), System.out, System.err, false);
    return new Driver(
            config.build(),
            ProgramSource.NONE,
            new StreamConsole(streams, UnaryOperator.identity()))
        .machine();
  }
}
