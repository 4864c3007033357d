package org.lpc2jvm.runtime.internal.user;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.config.Transcoder;
import org.lpc2jvm.runtime.internal.net.Addresses;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Terminal;

/** The state of one connection, attached to the object that it is the player of. */
public final class User implements LpcObject.Attachment, Terminal {
  /** A flag of {@code input_to}: the line is not shown as it is typed. */
  public static final int NO_ECHO = 1;

  /** A flag of {@code input_to}: a line that starts with ! is not run as a command. */
  public static final int NO_ESCAPE = 2;

  /** A flag of {@code input_to}: one key is enough. */
  public static final int SINGLE_CHARACTER = 4;

  private static final int MAX_LINE = 65_536;
  private static final int ESCAPE = 27;

  private final Machine machine;
  private final Connection connection;
  private final InputBuffer input;
  private LpcObject body;
  private Transcoder transcoder;
  private long lastInputTime;
  private @Nullable Editor editor;
  private @Nullable LpcObject snooper;
  private @Nullable Callback reader;
  private @Nullable String hostName;
  private int readerFlags;
  private boolean closing;

  User(Machine machine, Connection connection, LpcObject body) {
    this.machine = machine;
    this.connection = connection;
    this.body = body;
    input =
        new InputBuffer(
            Math.min(MAX_LINE, machine.limits().string()), machine.text() != Text.BYTES);
    transcoder = defaultTranscoder();
    lastInputTime = Driver.of(machine).clock().seconds();
  }

  /** The connection of an object; null if it is not interactive. */
  public static @Nullable User of(@Nullable LpcObject object) {
    return object == null ? null : object.attachment(User.class);
  }

  /** The interactive object. */
  public LpcObject body() {
    return body;
  }

  public Connection connection() {
    return connection;
  }

  public boolean isConnected() {
    return !closing;
  }

  /** Whether the client has agreed to a protocol. */
  public boolean uses(Telnet.Protocol protocol) {
    Telnet telnet = connection.telnet();
    return telnet != null && telnet.uses(protocol);
  }

  /** The name of the client's host, or its address while no name is known. */
  public String hostName() {
    return hostName == null ? Addresses.host(connection.remoteAddress()) : hostName;
  }

  public void setHostName(@Nullable String found) {
    hostName = found;
  }

  public long idleSeconds() {
    return Driver.of(machine).clock().seconds() - lastInputTime;
  }

  public @Nullable Editor editor() {
    return editor;
  }

  /** Sends this user's lines to an editor, or with null back to the mudlib. */
  public void setEditor(@Nullable Editor opened) {
    editor = opened;
  }

  public @Nullable LpcObject snooper() {
    return snooper == null || snooper.isDestructed() ? null : snooper;
  }

  public void setSnooper(@Nullable LpcObject watcher) {
    snooper = watcher;
  }

  public Charset encoding() {
    return transcoder.outside();
  }

  /** Sets the client's encoding, or with null restores the one that it started with. */
  public void setEncoding(@Nullable Charset charset) {
    transcoder =
        charset == null
            ? defaultTranscoder()
            : new Transcoder(machine.config().stringEncoding(), charset);
  }

  /** Text as this client's bytes. */
  public byte[] encode(LpcString text) {
    return transcoder.encode(text).toBytes();
  }

  @Override
  public void tell(LpcString text) {
    Messages.tell(machine, body, text);
  }

  @Override
  public void send(LpcString text) {
    Port.Kind kind = connection.port().kind();
    queue(kind == Port.Kind.BINARY || kind == Port.Kind.MUD ? text : transcoder.encode(text));
  }

  public void sendBytes(byte[] bytes) {
    queue(LpcString.wrap(bytes));
  }

  /** Whether {@code input_to} or {@code get_char} is waiting. */
  public boolean hasReader() {
    return reader != null;
  }

  public boolean hasFlag(int flag) {
    return (readerFlags & flag) != 0;
  }

  public void clearFlag(int flag) {
    readerFlags &= ~flag;
  }

  /** Gives the next input to a function. False if another is waiting already. */
  public boolean setReader(Callback callback, int flags) {
    if (reader != null) {
      return false;
    }
    reader = callback;
    readerFlags |= flags;
    Telnet telnet = connection.telnet();
    if (telnet != null && (flags & NO_ECHO) != 0) {
      telnet.setLocalEcho(false);
    }
    if (telnet != null && (flags & SINGLE_CHARACTER) != 0) {
      telnet.setCharacterMode(true);
    }
    return true;
  }

  /** Removes the function that waits for input, if there is one. */
  public @Nullable Callback takeReader() {
    Callback waiting = reader;
    reader = null;
    return waiting;
  }

  /** Takes what the player typed, in the client's encoding and free of telnet commands. */
  public void type(byte[] received) {
    byte[] text = transcoder.decode(received);
    boolean editing = !hasFlag(SINGLE_CHARACTER);
    boolean stripping =
        editing
            && machine.settings().isOn(Setting.NO_ANSI)
            && machine.settings().isOn(Setting.STRIP_BEFORE_PROCESS_INPUT);
    for (byte value : text) {
      input.add(stripping && value == ESCAPE ? ' ' : value & 0xFF, editing);
    }
    if (snooper != null && text.length > 0 && !hasFlag(NO_ECHO)) {
      machine.attempt(() -> Messages.showSnooper(machine, this, LpcString.wrap(text)));
    }
  }

  /** Whether a whole line is waiting, or a key if that is enough. */
  public boolean hasInput() {
    return !closing && (hasFlag(SINGLE_CHARACTER) ? input.hasCharacter() : input.hasLine());
  }

  /** The next line or key. Only if {@link #hasInput}. */
  public LpcString takeInput() {
    lastInputTime = Driver.of(machine).clock().seconds();
    return hasFlag(SINGLE_CHARACTER) ? input.takeCharacter() : input.takeLine();
  }

  /** Calls a function of the body for the driver. Null if it is missing or fails. */
  public @Nullable Object apply(String name, Object... arguments) {
    return machine.safely(() -> Calls.apply(machine, body, name, Origin.DRIVER, arguments));
  }

  /** Hangs up, and tells the body through {@code net_dead} if it still exists. */
  public void disconnect() {
    if (closing) {
      return;
    }
    Editor open = editor;
    editor = null;
    closing = true;
    if (open != null) {
      machine.attempt(open::abandon);
    }
    if (!body.isDestructed()) {
      body.notifyDisconnect();
      LpcObject before = machine.player();
      machine.setPlayer(body);
      apply("net_dead");
      machine.setPlayer(before);
    }
    reader = null;
    snooper = null;
    detach();
    Users.of(machine).remove(this);
    connection.close();
  }

  @Override
  public void onDestruct(LpcObject owner) {
    disconnect();
  }

  void moveTo(LpcObject newBody) {
    detach();
    body = newBody;
    attach();
  }

  void attach() {
    body.attach(this);
    body.set(LpcObject.Flag.INTERACTIVE, true);
  }

  void discardInput() {
    input.clear();
  }

  private void queue(LpcString bytes) {
    if (!closing) {
      connection.send(bytes);
    }
  }

  private void detach() {
    body.detach(User.class);
    body.set(LpcObject.Flag.INTERACTIVE, false);
  }

  /** Browsers speak UTF-8. Other clients of a MudOS mudlib get its bytes as they are. */
  private Transcoder defaultTranscoder() {
    return machine.text() == Text.BYTES && connection.port().kind() != Port.Kind.WEBSOCKET
        ? Transcoder.none()
        : new Transcoder(machine.config().stringEncoding(), StandardCharsets.UTF_8);
  }
}
