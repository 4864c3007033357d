package org.lpc2jvm.runtime.internal.net;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;

/** One of LPC's sockets: its state, its owner and the functions that hear from it. */
public final class LpcSocket implements Transport.Events {
  /** The states, named as {@code socket_status} shows them. */
  private enum State {
    CLOSED,
    UNBOUND,
    BOUND,
    LISTEN,
    HANDSHAKE,
    DATA_XFER
  }

  private final Machine machine;
  private final Sockets table;
  private final int descriptor;
  private final SocketMode mode;
  private final SocketCodec codec;
  private final Transport.Endpoint endpoint;
  private final Map<SocketOption, Object> options = new EnumMap<>(SocketOption.class);
  private State state = State.UNBOUND;
  private LpcObject owner;
  private @Nullable LpcObject heir;
  private @Nullable Object onRead;
  private @Nullable Object onWrite;
  private @Nullable Object onClose;
  private @Nullable InetSocketAddress peer;
  private boolean blocked;

  /** Lets a program end that was waiting for this socket. */
  private @Nullable Runnable releaseLoop;

  LpcSocket(
      Machine machine,
      int descriptor,
      SocketMode mode,
      Function<LpcSocket, Transport.Endpoint> opener) {
    this.machine = machine;
    this.descriptor = descriptor;
    this.mode = mode;
    table = Sockets.of(machine);
    owner = machine.current();
    codec = new SocketCodec(machine, mode);
    endpoint = opener.apply(this);
  }

  public int descriptor() {
    return descriptor;
  }

  public LpcObject owner() {
    return owner;
  }

  public @Nullable InetSocketAddress localAddress() {
    return endpoint.localAddress();
  }

  public @Nullable InetSocketAddress remoteAddress() {
    return peer;
  }

  public Object option(SocketOption option) {
    return options.getOrDefault(option, Values.ZERO);
  }

  public void setOption(SocketOption option, Object value) {
    options.put(option, value);
  }

  /** Sets the callbacks, each a function or the name of one in the owner. */
  public void setCallbacks(@Nullable Object read, @Nullable Object write, @Nullable Object close) {
    onRead = read;
    onWrite = write;
    onClose = close;
  }

  public SocketResult bind(@Nullable InetSocketAddress address) {
    if (state != State.UNBOUND) {
      return SocketResult.IS_BOUND;
    }
    if (address == null) {
      return SocketResult.BAD_ADDRESS;
    }
    try {
      endpoint.bind(Addresses.confined(machine.config(), address));
    } catch (IOException failure) {
      return String.valueOf(failure.getMessage()).contains("in use")
          ? SocketResult.ADDRESS_IN_USE
          : SocketResult.BIND;
    }
    state = State.BOUND;
    if (mode.isDatagram()) {
      awaitEvents();
    }
    return SocketResult.SUCCESS;
  }

  public SocketResult listen(Object callback) {
    if (!(endpoint instanceof Transport.Stream stream)) {
      return SocketResult.BAD_MODE;
    }
    if (state != State.BOUND) {
      return state == State.UNBOUND ? SocketResult.NO_ADDRESS : SocketResult.IS_CONNECTED;
    }
    try {
      stream.listen(
          mode.isTls()
              ? new Transport.Identity(file(SocketOption.CERTIFICATE), file(SocketOption.KEY))
              : null);
    } catch (IOException failure) {
      return SocketResult.LISTEN;
    }
    state = State.LISTEN;
    onRead = callback;
    awaitEvents();
    return SocketResult.SUCCESS;
  }

  /** The descriptor of the connection that has waited longest, or the code of an error. */
  public int accept(Object read, Object write) {
    if (!(endpoint instanceof Transport.Stream stream)) {
      return SocketResult.BAD_MODE.code();
    }
    if (state != State.LISTEN) {
      return SocketResult.NOT_LISTENING.code();
    }
    Transport.Stream caller = stream.accept();
    if (caller == null) {
      return SocketResult.WOULD_BLOCK.code();
    }
    LpcSocket accepted = table.add(mode, unused -> caller);
    if (accepted == null) {
      caller.close();
      return SocketResult.NO_SOCKETS.code();
    }
    accepted.setCallbacks(read, write, onClose);
    accepted.begin(caller.remoteAddress(), mode.isTls());
    caller.start(accepted);
    return accepted.descriptor;
  }

  public SocketResult connect(@Nullable InetSocketAddress address, Object read, Object write) {
    if (!(endpoint instanceof Transport.Stream stream)) {
      return SocketResult.BAD_MODE;
    }
    if (state != State.UNBOUND && state != State.BOUND) {
      return state == State.LISTEN ? SocketResult.IS_LISTENING : SocketResult.IS_CONNECTED;
    }
    if (address == null) {
      return SocketResult.BAD_ADDRESS;
    }
    if (!Addresses.isReachable(machine.config(), address.getAddress())) {
      return SocketResult.CONNECT;
    }
    try {
      stream.connect(address, mode.isTls() ? trust() : null);
    } catch (IOException failure) {
      return SocketResult.CONNECT;
    }
    setCallbacks(read, write, onClose);
    begin(address, true);
    return SocketResult.SUCCESS;
  }

  /** Sends a value. Only a datagram takes an address. */
  public SocketResult write(Object value, @Nullable String address) {
    if (endpoint instanceof Transport.Datagrams datagrams) {
      return address == null
          ? SocketResult.NO_ADDRESS
          : send(datagrams, value, Addresses.parse(address));
    }
    if (state != State.DATA_XFER) {
      return SocketResult.NOT_CONNECTED;
    }
    if (address != null) {
      return SocketResult.BAD_ADDRESS;
    }
    if (blocked) {
      return SocketResult.ALREADY;
    }
    byte[] bytes;
    try {
      bytes = codec.encode(value);
    } catch (LpcError unsavable) {
      return SocketResult.BAD_DATA;
    }
    if (bytes == null) {
      return SocketResult.BAD_TYPE;
    }
    Sockets.of(machine).traffic().sent(bytes.length);
    blocked = !((Transport.Stream) endpoint).write(bytes);
    return blocked ? SocketResult.CALLBACK : SocketResult.SUCCESS;
  }

  public SocketResult close() {
    if (state != State.CLOSED) {
      state = State.CLOSED;
      table.remove(this);
      endpoint.close();
      if (releaseLoop != null) {
        releaseLoop.run();
      }
    }
    return SocketResult.SUCCESS;
  }

  /** Offers this socket to another object, whose callback must acquire it. */
  public SocketResult release(LpcObject to, Object callback) {
    if (heir != null) {
      return SocketResult.RELEASED;
    }
    heir = to;
    machine.safely(
        () ->
            Callback.in(machine, to, callback)
                .call(Origin.INTERNAL, new Object[] {(long) descriptor, to}));
    boolean taken = heir == null;
    heir = null;
    return taken ? SocketResult.SUCCESS : SocketResult.NOT_RELEASED;
  }

  public SocketResult acquire(Object read, Object write, Object close) {
    if (heir != machine.current()) {
      return heir == null ? SocketResult.NOT_RELEASED : SocketResult.SECURITY;
    }
    heir = null;
    owner = machine.current();
    table.watch(owner);
    setCallbacks(read, write, close);
    return SocketResult.SUCCESS;
  }

  /** The row that {@code socket_status} gives. */
  public LpcArray status() {
    return LpcArray.of(
        (long) descriptor,
        LpcString.of(state.name()),
        LpcString.of(mode.statusName()),
        dotted(localAddress()),
        dotted(peer),
        owner);
  }

  /** The row for a descriptor that is not in use. */
  static LpcArray closedStatus() {
    return LpcArray.of(
        -1L,
        LpcString.of(State.CLOSED.name()),
        LpcString.of(SocketMode.MUD.name()),
        LpcString.EMPTY,
        LpcString.EMPTY,
        Values.UNDEFINED);
  }

  @Override
  public void onCaller() {
    call(onRead);
  }

  @Override
  public void onConnected() {
    state = State.DATA_XFER;
    if (blocked) {
      onWritable();
    }
  }

  @Override
  public void onWritable() {
    blocked = false;
    call(onWrite);
  }

  @Override
  public void onDatagram(byte[] bytes, InetSocketAddress sender) {
    Sockets.of(machine).traffic().received(bytes.length);
    call(onRead, codec.decodeDatagram(bytes), LpcString.of(Addresses.format(sender)));
  }

  @Override
  public void onData(byte[] bytes) {
    Sockets.of(machine).traffic().received(bytes.length);
    if (!codec.decodeStream(bytes, value -> call(onRead, value))) {
      onClosed();
    }
  }

  @Override
  public void onClosed() {
    call(onClose);
    close();
  }

  /**
   * Starts a connection, which may have to wait for the write callback before it can be written to.
   */
  private void begin(@Nullable InetSocketAddress address, boolean waiting) {
    peer = address;
    state = mode.isTls() ? State.HANDSHAKE : State.DATA_XFER;
    blocked = waiting;
    awaitEvents();
  }

  private void awaitEvents() {
    releaseLoop = Driver.of(machine).scheduler().hold();
  }

  private SocketResult send(
      Transport.Datagrams datagrams, Object value, @Nullable InetSocketAddress address) {
    if (address == null) {
      return SocketResult.BAD_ADDRESS;
    }
    byte[] bytes = codec.encode(value);
    if (bytes == null) {
      return SocketResult.BAD_TYPE;
    }
    if (!Addresses.isReachable(machine.config(), address.getAddress())) {
      return SocketResult.SEND_TO;
    }
    try {
      datagrams.send(bytes, address);
    } catch (IOException failure) {
      return SocketResult.SEND_TO;
    }
    Sockets.of(machine).traffic().sent(bytes.length);
    return SocketResult.SUCCESS;
  }

  private void call(@Nullable Object function, Object... details) {
    if (function != null && state != State.CLOSED) {
      Object[] arguments = Calls.join(new Object[] {(long) descriptor}, details);
      machine.safely(() -> Callback.in(machine, owner, function).call(Origin.INTERNAL, arguments));
    }
  }

  private Transport.Trust trust() {
    return new Transport.Trust(
        Values.isTrue(option(SocketOption.VERIFY_PEER)),
        option(SocketOption.HOST_NAME) instanceof LpcString name ? name.toString() : null);
  }

  private Path file(SocketOption option) throws IOException {
    MudPath path =
        option(option) instanceof LpcString name
            ? Driver.of(machine).files().locate(name.toString())
            : null;
    if (path == null) {
      throw new IOException("no " + option + " in the mudlib");
    }
    return path.file();
  }

  private static LpcString dotted(@Nullable InetSocketAddress address) {
    if (address == null) {
      return LpcString.EMPTY;
    }
    String host = address.getAddress().isAnyLocalAddress() ? "*" : Addresses.host(address);
    return LpcString.of(host + "." + address.getPort());
  }
}
