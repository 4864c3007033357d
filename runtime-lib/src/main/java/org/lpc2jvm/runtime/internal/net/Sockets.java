package org.lpc2jvm.runtime.internal.net;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** A world's sockets by descriptor. A new one takes the lowest that is free. */
public final class Sockets {
  private static final WorldLocal<Sockets> SOCKETS = new WorldLocal<>(Sockets::new);

  /** Leaves the process's descriptors for players, whatever a wizard's code opens. */
  private static final int MAX_SOCKETS = 2048;

  private final Machine machine;
  private final List<@Nullable LpcSocket> slots = new ArrayList<>();
  private final Traffic traffic = new Traffic();
  private @Nullable Transport transport;

  /** Closes the sockets of an object that is destructed or reloaded. */
  private final class Closer implements LpcObject.Attachment {
    @Override
    public void onDestruct(LpcObject owner) {
      for (LpcSocket socket : new ArrayList<>(slots)) {
        if (socket != null && socket.owner() == owner) {
          socket.close();
        }
      }
    }

    @Override
    public void onReload(LpcObject owner) {
      onDestruct(owner);
    }
  }

  private Sockets(Machine machine) {
    this.machine = machine;
  }

  public static Sockets of(Machine machine) {
    return SOCKETS.get(machine);
  }

  /** A new socket of the running object; null if there are too many. */
  public @Nullable LpcSocket create(SocketMode mode) {
    Transport network = transport();
    return add(
        mode,
        socket ->
            mode.isDatagram()
                ? network.openDatagrams(machine, socket)
                : network.openStream(machine, socket));
  }

  public Traffic traffic() {
    return traffic;
  }

  /** One more than the highest descriptor ever used. */
  public int size() {
    return slots.size();
  }

  /** Null unless the descriptor is open. */
  public @Nullable LpcSocket get(long descriptor) {
    return isInRange(descriptor) ? slots.get((int) descriptor) : null;
  }

  public boolean isInRange(long descriptor) {
    return descriptor >= 0 && descriptor < slots.size();
  }

  /** The row of {@code socket_status} for a descriptor in range. */
  public LpcArray status(long descriptor) {
    LpcSocket socket = get(descriptor);
    return socket == null ? LpcSocket.closedStatus() : socket.status();
  }

  @Nullable LpcSocket add(SocketMode mode, Function<LpcSocket, Transport.Endpoint> opener) {
    if (!slots.contains(null) && slots.size() < MAX_SOCKETS) {
      slots.add(null);
    }
    int descriptor = slots.indexOf(null);
    if (descriptor < 0 || machine.current().isDestructed()) {
      return null;
    }
    LpcSocket socket = new LpcSocket(machine, descriptor, mode, opener);
    slots.set(descriptor, socket);
    watch(socket.owner());
    return socket;
  }

  void remove(LpcSocket socket) {
    slots.set(socket.descriptor(), null);
  }

  void watch(LpcObject owner) {
    if (owner.attachment(Closer.class) == null) {
      owner.attach(new Closer());
    }
  }

  private Transport transport() {
    if (transport == null) {
      transport =
          ServiceLoader.load(Transport.class, Sockets.class.getClassLoader())
              .findFirst()
              .orElseThrow(
                  () -> new LpcError("Sockets need lpc2jvm's server module on the class path.\n"));
    }
    return transport;
  }
}
