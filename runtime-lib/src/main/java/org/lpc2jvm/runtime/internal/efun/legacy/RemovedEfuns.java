package org.lpc2jvm.runtime.internal.efun.legacy;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Encodings;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.text.EncodingEfuns;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.net.Sockets;
import org.lpc2jvm.runtime.internal.user.Messages;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;

/**
 * Efuns of MudOS 21 and of FluffOS 2017. Later mudlibs reuse their names, so they are looked up
 * last.
 */
public final class RemovedEfuns implements EfunPackage {
  private static final int TAIL_BYTES = 1080;
  private static final int MAX_INDENT = 999;

  @Efun(
      value = "int tail(string path)",
      retired = true,
      extension = true,
      doc =
          "Writes the whole lines within a file's last 1,080 bytes. Gives 0 if it cannot be read.")
  public static boolean tail(Driver driver, String path) {
    MudPath file = driver.files().forReading(path, "tail");
    if (file == null || !file.isFile()) {
      return false;
    }
    try (SeekableByteChannel channel = Files.newByteChannel(file.file())) {
      long start = Math.max(0, channel.size() - TAIL_BYTES);
      LpcString end =
          LpcString.wrap(Channels.newInputStream(channel.position(start)).readNBytes(TAIL_BYTES));
      Messages.write(
          driver.machine(),
          end.substring(start == 0 ? 0 : end.indexOf('\n', 0) + 1, end.byteLength()));
      return true;
    } catch (IOException unreadable) {
      return false;
    }
  }

  @Efun(
      value = "string break_string(int|string text, int width, int|string indent?)",
      retired = true,
      extension = true,
      doc = "Wraps text at spaces. An indent, as text or a number of spaces, starts each line.")
  public static @Nullable LpcString breakString(
      Machine machine, Object text, long width, @Nullable Object indent) {
    if (!(text instanceof LpcString words)) {
      return null;
    }
    LpcString margin = marginOf(machine, indent);
    int marginWidth = margin.byteLength();
    byte[] wrapped =
        wrap(
            words.toBytes(),
            Math.min(Math.max(width, marginWidth + 1L), Integer.MAX_VALUE) + marginWidth);
    if (margin.isEmpty()) {
      return LpcString.wrap(wrapped);
    }
    StringMaker indented = machine.newString();
    int start = 0;
    for (int at = 0; at <= wrapped.length; at++) {
      if (at == wrapped.length ? at > start : wrapped[at] == '\n') {
        indented.add(margin).add(wrapped, start, at - start).addByte('\n');
        start = at + 1;
      }
    }
    return indented.build();
  }

  @Efun(
      value = "mixed process_value(string call)",
      retired = true,
      extension = true,
      doc =
          "Makes a call written as `function:object|argument|…`, where all but the function may be"
              + " left out.")
  public static @Nullable Object processValue(Machine machine, String call) {
    String[] parts = call.split("\\|", -1);
    String[] target = parts[0].split(":", 2);
    LpcObject object = target.length == 1 ? machine.current() : machine.objects().find(target[1]);
    Object[] arguments = new Object[machine.limits().arraySize(parts.length - 1L)];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = LpcString.of(parts[i + 1]);
    }
    Origin origin = object == machine.current() ? Origin.EFUN : Origin.CALL_OTHER;
    return object == null ? null : Calls.apply(machine, object, target[0], origin, arguments);
  }

  @Efun(
      value = "string process_string(string text)",
      retired = true,
      extension = true,
      doc = "Replaces each `@@call@@` for which `process_value` gives a string.")
  public static LpcString processString(Machine machine, String text) {
    String[] parts = text.split("@@", -1);
    StringMaker result = machine.newString();
    for (int i = 0; i < parts.length; i++) {
      machine.poll();
      if (i % 2 == 0) {
        result.add(parts[i]);
      } else if (processValue(machine, parts[i]) instanceof LpcString value) {
        result.add(value);
      } else {
        result.add("@@").add(parts[i]).add(i + 1 < parts.length ? "@@" : "");
      }
    }
    return result.build();
  }

  @Efun(
      value = "string to_utf8(string text, string encoding)",
      retired = true,
      extension = true,
      doc = "Converts text from an encoding to UTF-8.")
  public static LpcString toUtf8(Machine machine, LpcString text, String encoding) {
    return converted(machine, text, named(encoding), StandardCharsets.UTF_8);
  }

  @Efun(
      value = "string utf8_to(string text, string encoding)",
      retired = true,
      extension = true,
      doc = "Converts text from UTF-8 to an encoding.")
  public static LpcString utf8To(Machine machine, LpcString text, String encoding) {
    return converted(machine, text, StandardCharsets.UTF_8, named(encoding));
  }

  @Efun(
      value = "string dump_socket_status()",
      in = "sockets",
      retired = true,
      extension = true,
      doc = "What `socket_status` knows of every socket, as a table.")
  public static String dumpSocketStatus(Machine machine) {
    String layout = "%2s  %-9s  %-8s  %-21s  %s\n";
    StringBuilder table =
        new StringBuilder(
            layout.formatted("Fd", "State", "Mode", "Local Address", "Remote Address"));
    table.append(
        layout.formatted("--", "-".repeat(9), "-".repeat(8), "-".repeat(21), "-".repeat(21)));
    Sockets sockets = Sockets.of(machine);
    for (int descriptor = 0; descriptor < sockets.size(); descriptor++) {
      table.append(layout.formatted(sockets.status(descriptor).toArray()));
    }
    return table.toString();
  }

  private static byte[] wrap(byte[] text, long width) {
    int lineStart = 0;
    int space = -1;
    for (int at = 0; at < text.length; at++) {
      if (text[at] == ' ') {
        space = at;
      }
      if (space >= 0 && at - lineStart > width) {
        text[space] = '\n';
        lineStart = space;
        space = -1;
      }
    }
    return text;
  }

  private static LpcString marginOf(Machine machine, @Nullable Object indent) {
    if (indent instanceof LpcString margin) {
      return margin;
    }
    long spaces = indent == null ? 0 : Values.asLong(indent);
    return machine
        .newString()
        .repeat(' ', spaces > 0 && spaces <= MAX_INDENT ? (int) spaces : 0)
        .build();
  }

  private static LpcString converted(Machine machine, LpcString text, Charset from, Charset to) {
    byte[] bytes = Encodings.convert(text.toBytes(), from, to);
    return machine.newString().add(bytes, 0, bytes.length).build();
  }

  /** iconv lets a name end in switches, such as {@code //TRANSLIT}. */
  private static Charset named(String encoding) {
    return EncodingEfuns.charset(encoding.replaceFirst("//.*", ""), "unknown encoding");
  }
}
