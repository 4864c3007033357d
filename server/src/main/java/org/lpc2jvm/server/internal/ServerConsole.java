package org.lpc2jvm.server.internal;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.launch.IoErrors;
import org.lpc2jvm.runtime.internal.launch.Streams;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Utf8;
import org.lpc2jvm.runtime.internal.vm.Console;
import org.lpc2jvm.runtime.internal.vm.Trace;

/**
 * A mud's console. Its log goes to standard output and the debug log, the driver's own news to
 * standard error.
 */
final class ServerConsole implements Console {
  private final Config config;
  private final Streams streams;
  private final UnaryOperator<String> paths;
  private final boolean marksWrites;
  private final @Nullable PrintStream debugLog;
  private boolean showsWrites;

  ServerConsole(Config config, Streams streams, UnaryOperator<String> paths) {
    this.config = config;
    this.streams = streams;
    this.paths = paths;
    marksWrites = config.isOn(Setting.NONINTERACTIVE_STDERR_WRITE);
    debugLog = openDebugLog(config);
  }

  /** Whether text that was written to no player goes to standard output. */
  void showWrites(boolean shown) {
    showsWrites = shown;
  }

  @Override
  public void write(LpcString text) {
    if (showsWrites) {
      print(streams.out(), text.toBytes());
    } else if (marksWrites) {
      streams.complain("]" + text);
    }
  }

  @Override
  public void log(String text) {
    byte[] bytes = Utf8.encode(text);
    print(streams.out(), bytes);
    if (debugLog != null) {
      print(debugLog, bytes);
    }
  }

  @Override
  public void report(Diagnostic diagnostic) {
    if (diagnostic.isError()) {
      streams.complain(diagnostic.render(paths));
    }
  }

  void announce(String news) {
    streams.complain(news + "\n");
  }

  void warn(String problem) {
    announce("lpc2jvm: warning: " + problem);
  }

  void failedToBoot(LpcError error) {
    streams.complain(config.readable(Trace.report(error, paths)));
    announce("lpc2jvm: error: the mud cannot start without its master and simul_efun objects");
    // Only the configs of old drivers name an address server or a folder of binaries.
    boolean looksOld =
        !config.text("address server ip").isEmpty() || !config.text("binary directory").isEmpty();
    if (looksOld && !config.has(Quirk.OLD_CONFIG_SLOTS)) {
      announce("lpc2jvm: note: " + Dialect.adviceFor(Quirk.OLD_CONFIG_SLOTS));
    }
  }

  void close() {
    if (debugLog != null) {
      debugLog.close();
    }
  }

  private static void print(PrintStream stream, byte[] bytes) {
    stream.write(bytes, 0, bytes.length);
    stream.flush();
  }

  /** Configs give the log directory from the mudlib or from where the driver starts. */
  private @Nullable PrintStream openDebugLog(Config config) {
    String name = config.text("debug log file");
    if (name.isEmpty()) {
      return null;
    }
    String folder = "./" + config.text("log directory");
    Path inMudlib = config.root().resolve(folder);
    Path file =
        (Files.isDirectory(inMudlib) ? inMudlib : Path.of(folder)).resolve("./" + name).normalize();
    try {
      return new PrintStream(
          Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND),
          false,
          StandardCharsets.UTF_8);
    } catch (IOException failure) {
      warn("no debug log is kept: " + IoErrors.describe(failure));
      return null;
    }
  }
}
