package org.lpc2jvm.runtime.internal.efun.user;

import java.net.InetSocketAddress;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.net.Addresses;
import org.lpc2jvm.runtime.internal.net.LpcSocket;
import org.lpc2jvm.runtime.internal.net.SocketMode;
import org.lpc2jvm.runtime.internal.net.SocketOption;
import org.lpc2jvm.runtime.internal.net.SocketResult;
import org.lpc2jvm.runtime.internal.net.Sockets;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** TCP and UDP sockets that call their owner back. */
public final class SocketEfuns implements EfunPackage {
  private static final String SOCKETS = "sockets";

  @Efun(
      value = "int socket_create(int mode, string|function on_read, string|function on_close?)",
      doc =
          "Opens a socket and gives its descriptor, or a negative error. The modes are 0 `MUD` (LPC"
              + " values), 1 `STREAM`, 2 `DATAGRAM`, 3 `STREAM_BINARY`, 4 `DATAGRAM_BINARY`, 5"
              + " `STREAM_TLS` and 6 `STREAM_TLS_BINARY`. The master's `valid_socket` is asked here"
              + " and before every other operation.",
      in = SOCKETS)
  public static int socketCreate(
      Machine machine, long mode, Object onRead, @Nullable Object onClose) {
    if (!isAllowed(machine, "create", -1, machine.current(), "N/A", -1)) {
      return SocketResult.SECURITY.code();
    }
    SocketMode known = SocketMode.numbered(mode);
    if (known == null) {
      return SocketResult.BAD_MODE.code();
    }
    LpcSocket socket = Sockets.of(machine).create(known);
    if (socket == null) {
      return SocketResult.NO_SOCKETS.code();
    }
    socket.setCallbacks(onRead, null, onClose);
    return socket.descriptor();
  }

  @Efun(
      value = "int socket_bind(int socket, int port, string address?)",
      doc =
          "Gives a socket a port on the `mud ip`, or the `\"host port\"` in `address`. Port 0 is"
              + " any free one.",
      in = SOCKETS)
  public static int socketBind(
      Machine machine, long descriptor, long port, @Nullable String address) {
    InetSocketAddress local;
    if (address != null) {
      local = Addresses.parse(address);
    } else {
      local =
          port < 0 || port > Addresses.MAX_PORT
              ? null
              : Addresses.listening(machine.config(), (int) port);
    }
    return asOwner(machine, "bind", descriptor, socket -> socket.bind(local).code());
  }

  @Efun(
      value = "int socket_listen(int socket, string|function on_caller)",
      doc = "Makes a bound socket wait for connections. `on_caller(socket)` should accept each.",
      in = SOCKETS)
  public static int socketListen(Machine machine, long descriptor, Object onCaller) {
    return asOwner(machine, "listen", descriptor, socket -> socket.listen(onCaller).code());
  }

  @Efun(
      value = "int socket_accept(int socket, string|function on_read, string|function on_write)",
      doc =
          "Takes a waiting connection and gives its descriptor. It shares the listener's close"
              + " callback.",
      in = SOCKETS)
  public static int socketAccept(Machine machine, long descriptor, Object onRead, Object onWrite) {
    return asOwner(machine, "accept", descriptor, socket -> socket.accept(onRead, onWrite));
  }

  @Efun(
      value =
          "int socket_connect(int socket, string address, string|function on_read, string|function"
              + " on_write)",
      doc =
          "Starts connecting to a numeric `\"host port\"`. `on_write(socket)` is called on success,"
              + " the close callback on failure, and `on_read(socket, data)` for what arrives.",
      in = SOCKETS)
  public static int socketConnect(
      Machine machine, long descriptor, String address, Object onRead, Object onWrite) {
    InetSocketAddress peer = Addresses.parse(address);
    return operate(
        machine,
        "connect",
        descriptor,
        peer,
        owned(machine, socket -> socket.connect(peer, onRead, onWrite).code()));
  }

  @Efun(
      value = "int socket_write(int socket, mixed data, string address?)",
      doc =
          "Sends data; a datagram goes to `address`. After `EECALLBACK` the data is queued, and no"
              + " more is taken until the write callback has run.",
      in = SOCKETS)
  public static int socketWrite(
      Machine machine, long descriptor, Object data, @Nullable String address) {
    return asOwner(machine, "write", descriptor, socket -> socket.write(data, address).code());
  }

  @Efun(
      value = "int socket_close(int socket)",
      doc = "Closes a socket. What it has queued is still sent.",
      in = SOCKETS)
  public static int socketClose(Machine machine, long descriptor) {
    return asOwner(machine, "close", descriptor, socket -> socket.close().code());
  }

  @Efun(
      value = "int socket_release(int socket, object heir, string|function on_release)",
      doc =
          "Offers a socket to another object, whose `on_release(socket, heir)` must call"
              + " `socket_acquire`.",
      in = SOCKETS)
  public static int socketRelease(
      Machine machine, long descriptor, LpcObject heir, Object onRelease) {
    return asOwner(
        machine, "release", descriptor, socket -> socket.release(heir, onRelease).code());
  }

  @Efun(
      value =
          "int socket_acquire(int socket, string|function on_read, string|function on_write,"
              + " string|function on_close)",
      doc = "Takes a socket that is being released to this object.",
      in = SOCKETS)
  public static int socketAcquire(
      Machine machine, long descriptor, Object onRead, Object onWrite, Object onClose) {
    return operate(
        machine,
        "acquire",
        descriptor,
        null,
        socket -> socket.acquire(onRead, onWrite, onClose).code());
  }

  @Efun(
      value = "string socket_error(int code)",
      doc = "Describes an error that a socket efun gave.",
      in = SOCKETS)
  public static String socketError(long code) {
    return SocketResult.describe(code);
  }

  @Efun(
      value = "string socket_address(int|object socket, int local = 0)",
      doc =
          "The `\"host port\"` at the far end of a socket or a player's connection, or with `local`"
              + " at the socket's own end.",
      in = SOCKETS)
  public static Object socketAddress(Machine machine, Object which, long local) {
    if (which instanceof LpcObject object) {
      User user = User.of(object);
      return user == null
          ? Values.UNDEFINED
          : LpcString.of(Addresses.format(user.connection().remoteAddress()));
    }
    LpcSocket socket = Sockets.of(machine).get(Values.asLong(which));
    if (socket == null) {
      return LpcString.of(
          Sockets.of(machine).isInRange(Values.asLong(which)) ? Addresses.format(null) : " 0");
    }
    return LpcString.of(
        Addresses.format(local != 0 ? socket.localAddress() : socket.remoteAddress()));
  }

  @Efun(
      value = "void socket_set_option(int socket, int option, mixed value)",
      doc =
          "Sets an option of a TLS socket: 1, whether to verify the server (off unless set); 2, the"
              + " server's name; 3 and 4, the mudlib paths of a listener's certificate and key.",
      in = SOCKETS)
  public static void socketSetOption(Machine machine, long descriptor, long number, Object value) {
    LpcSocket socket = open(machine, descriptor);
    SocketOption option = SocketOption.numbered(number);
    ValueType expected = option == SocketOption.VERIFY_PEER ? ValueType.INT : ValueType.STRING;
    if (ValueType.of(value) != expected) {
      throw LpcError.badArgument(3, "socket_set_option()", expected.mask(), value);
    }
    if (Values.asLong(value) < 0 || Values.asLong(value) > 1) {
      throw new LpcError("Bad socket option value: " + value + ", only 0 or 1 is accepted.\n");
    }
    socket.setOption(option, value);
  }

  @Efun(
      value = "mixed socket_get_option(int socket, int option)",
      doc = "What `socket_set_option` set, or 0.",
      in = SOCKETS)
  public static Object socketGetOption(Machine machine, long descriptor, long number) {
    return open(machine, descriptor).option(SocketOption.numbered(number));
  }

  @Efun(
      value = "mixed* socket_status(int socket?)",
      doc =
          "A socket's descriptor, state, mode, local and remote addresses and owner; or an array of"
              + " that for every socket.",
      in = SOCKETS)
  public static @Nullable LpcArray socketStatus(Machine machine, @Nullable Long descriptor) {
    Sockets sockets = Sockets.of(machine);
    if (descriptor != null) {
      return sockets.isInRange(descriptor) ? sockets.status(descriptor) : null;
    }
    return LpcArray.from(IntStream.range(0, sockets.size()).mapToObj(sockets::status).toList());
  }

  private static LpcSocket open(Machine machine, long descriptor) {
    LpcSocket socket = Sockets.of(machine).get(descriptor);
    if (socket == null) {
      throw new LpcError("Bad socket descriptor: " + descriptor + "\n");
    }
    return socket;
  }

  private static int asOwner(
      Machine machine, String name, long descriptor, ToIntFunction<LpcSocket> operation) {
    return operate(machine, name, descriptor, null, owned(machine, operation));
  }

  private static ToIntFunction<LpcSocket> owned(
      Machine machine, ToIntFunction<LpcSocket> operation) {
    return socket ->
        socket.owner() == machine.current()
            ? operation.applyAsInt(socket)
            : SocketResult.SECURITY.code();
  }

  /** Asks the master, showing it the socket's peer or else {@code target}, and then operates. */
  private static int operate(
      Machine machine,
      String name,
      long descriptor,
      @Nullable InetSocketAddress target,
      ToIntFunction<LpcSocket> operation) {
    Sockets sockets = Sockets.of(machine);
    LpcSocket asked = sockets.get(descriptor);
    InetSocketAddress peer =
        asked == null || asked.remoteAddress() == null ? target : asked.remoteAddress();
    Object owner = asked == null ? Values.UNDEFINED : asked.owner();
    if (!isAllowed(
        machine,
        name,
        descriptor,
        owner,
        Addresses.host(peer),
        peer == null ? 0 : peer.getPort())) {
      return SocketResult.SECURITY.code();
    }
    // The master may have closed it.
    LpcSocket socket = sockets.get(descriptor);
    if (socket == null) {
      return (sockets.isInRange(descriptor) ? SocketResult.CLOSED : SocketResult.OUT_OF_RANGE)
          .code();
    }
    return operation.applyAsInt(socket);
  }

  private static boolean isAllowed(
      Machine machine, String name, long descriptor, Object owner, String host, long port) {
    LpcArray details = LpcArray.of(descriptor, owner, LpcString.of(host), port);
    return Driver.of(machine)
        .master()
        .approves("valid_socket", machine.current(), LpcString.of(name), details);
  }
}
