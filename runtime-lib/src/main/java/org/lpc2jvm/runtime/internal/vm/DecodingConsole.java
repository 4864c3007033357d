package org.lpc2jvm.runtime.internal.vm;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.user.Transcoder;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;

/** Shows strings that are bytes in a legacy encoding on a console that takes UTF-8. */
final class DecodingConsole implements Console {
  private final Console console;
  private final Charset encoding;

  /** Keeps half a character from one write to the next. */
  private final Transcoder output;

  private DecodingConsole(Console console, Charset encoding) {
    this.console = console;
    this.encoding = encoding;
    output = new Transcoder(StandardCharsets.UTF_8, encoding);
  }

  /** The console itself, if strings are UTF-8 already. */
  static Console around(Console console, Config config) {
    Charset encoding = config.stringEncoding();
    return encoding.equals(StandardCharsets.UTF_8)
        ? console
        : new DecodingConsole(console, encoding);
  }

  @Override
  public void write(LpcString text) {
    console.write(LpcString.wrap(output.decode(text.toBytes())));
  }

  @Override
  public void log(String text) {
    console.log(Encodings.decode(Utf8.encode(text), encoding));
  }

  @Override
  public void report(Diagnostic diagnostic) {
    console.report(diagnostic);
  }
}
