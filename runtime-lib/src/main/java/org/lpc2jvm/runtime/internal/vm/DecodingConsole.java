package org.lpc2jvm.runtime.internal.vm;

import java.nio.charset.StandardCharsets;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Transcoder;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Shows strings that are bytes in a legacy encoding on a console that takes UTF-8. */
final class DecodingConsole implements Console {
  private final Console console;
  private final Config config;

  /** Keeps half a character from one write to the next. */
  private final Transcoder output;

  private DecodingConsole(Console console, Config config) {
    this.console = console;
    this.config = config;
    output = new Transcoder(StandardCharsets.UTF_8, config.stringEncoding());
  }

  /** The console itself, if strings are UTF-8 already. */
  static Console around(Console console, Config config) {
    boolean plain = config.stringEncoding().equals(StandardCharsets.UTF_8);
    return plain ? console : new DecodingConsole(console, config);
  }

  @Override
  public void write(LpcString text) {
    console.write(LpcString.wrap(output.decode(text.toBytes())));
  }

  @Override
  public void log(String text) {
    console.log(config.readable(text));
  }

  @Override
  public void report(Diagnostic diagnostic) {
    console.report(diagnostic);
  }
}
