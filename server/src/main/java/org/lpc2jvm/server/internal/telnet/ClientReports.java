package org.lpc2jvm.server.internal.telnet;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.user.Telnet;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Passes what a client says in subnegotiations to the functions of its user. */
final class ClientReports {

  /** A name after VAR or USERVAR, and then its value (RFC 1572). */
  private static final Pattern VARIABLE =
      Pattern.compile("[\\x00\\x03]([^\\x00-\\x03]*+)\\x01([^\\x00\\x03]*+)");

  private final Machine machine;
  private final User user;

  ClientReports(Machine machine, User user) {
    this.machine = machine;
    this.user = user;
  }

  /** Delivers a payload that is not empty. */
  void deliver(int option, byte[] payload) {
    String raw = new String(payload, StandardCharsets.ISO_8859_1);
    Telnet.Protocol protocol = Telnet.Protocol.withOption(option);
    if (protocol != null) {
      deliver(protocol, raw);
      return;
    }
    switch (option) {
      case Codes.WINDOW_SIZE -> windowSize(ByteBuffer.wrap(payload));
      case Codes.TERMINAL_TYPE -> terminalType(raw);
      case Codes.ENVIRONMENT -> environment(raw);
      // LPC strings once ended at a zero byte, so mudlibs expect an I in its place.
      default -> user.apply("telnet_suboption", text(raw.replace('\0', 'I')));
    }
  }

  private void deliver(Telnet.Protocol protocol, String raw) {
    switch (protocol) {
      case GMCP -> user.apply("gmcp", text(raw));
      case MSDP -> user.apply("msdp", text(raw));
      case ZMP -> zmp(raw);
      default -> {}
    }
  }

  private void windowSize(ByteBuffer size) {
    if (size.remaining() >= 2 * Character.BYTES) {
      user.apply("window_size", (long) size.getChar(), (long) size.getChar());
    }
  }

  private void terminalType(String raw) {
    if (raw.charAt(0) == Codes.IS) {
      user.apply("terminal_type", text(raw.substring(1)));
    }
  }

  private void environment(String raw) {
    Matcher variable = VARIABLE.matcher(raw.substring(1));
    while (raw.charAt(0) != Codes.SEND && variable.find()) {
      user.apply("receive_environ", text(variable.group(1)), text(variable.group(2)));
    }
  }

  private void zmp(String raw) {
    List<LpcString> words = Arrays.stream(raw.split("\0", -1)).map(this::text).toList();
    if (raw.endsWith("\0") && words.size() <= machine.limits().array()) {
      user.apply("zmp_command", words.get(0), LpcArray.from(words.subList(1, words.size() - 1)));
    }
  }

  /** A string that is valid in the mudlib's dialect, from bytes held one to a char. */
  private LpcString text(String raw) {
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    return machine.config().has(Quirk.BYTE_STRINGS)
        ? LpcString.wrap(bytes)
        : LpcString.of(new String(bytes, StandardCharsets.UTF_8));
  }
}
