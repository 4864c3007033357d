package org.lpc2jvm.runtime.internal.efun.ed;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.regex.Regex;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;

/** Reads regular expressions from commands, and remembers the last for an empty one to mean. */
final class Patterns {
  /** A compiled pattern. One that is {@code anchored} matches once in a line at most. */
  record Pattern(Regex regex, boolean anchored) {}

  private final Host host;
  private final EditOptions settings;
  private @Nullable Pattern last;

  Patterns(Host host, EditOptions settings) {
    this.host = host;
    this.settings = settings;
  }

  /** Reads a delimiter and the pattern up to the next one. Null if it is bad, or there is none. */
  @Nullable Pattern read(LineCursor input) {
    int delimiter = input.next();
    int start = input.position();
    while (!input.atEnd() && input.peek() != delimiter) {
      input.take('\\');
      input.next();
    }
    LpcString source = input.since(start);
    if (!source.isEmpty()) {
      last = compile(source);
    }
    return last;
  }

  private @Nullable Pattern compile(LpcString source) {
    try {
      Regex regex =
          settings.isOn(EditOptions.Option.EXCOMPATIBLE)
              ? Regex.compileForEx(source)
              : Regex.compile(source);
      return new Pattern(regex, source.byteAt(0) == '^' && source.indexOf('|', 0) < 0);
    } catch (LpcError malformed) {
      host.show("ed: regular expression error: " + malformed.getMessage() + "\n");
      return null;
    }
  }
}
