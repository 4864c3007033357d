package org.lpc2jvm.runtime.internal.user;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.net.Resolver;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

/** The connections of a world. */
public final class Users {
  private static final WorldLocal<Users> USERS = new WorldLocal<>(Users::new);

  private final Machine machine;
  private final Set<User> connected = new LinkedHashSet<>();

  private Users(Machine machine) {
    this.machine = machine;
  }

  public static Users of(Machine machine) {
    return USERS.get(machine);
  }

  /** Every connection, the oldest first. */
  public List<User> all() {
    return List.copyOf(connected);
  }

  /**
   * Asks the master for a new connection's object, and calls its {@code logon}. Null if refused.
   */
  public @Nullable User logOn(Connection connection) {
    LpcObject master = Driver.of(machine).master().object();
    if (master == null || User.of(master) != null) {
      connection.close();
      return null;
    }
    // The master holds the connection during connect(), so that it can ask where it comes from.
    User user = new User(machine, connection, master);
    user.attach();
    connected.add(user);
    machine.setPlayer(master);
    Object answer =
        Driver.of(machine).master().safeApply("connect", (long) connection.port().number());
    if (user.isConnected()
        && Values.orZero(answer) instanceof LpcObject body
        && User.of(body) == null) {
      move(user, body);
      Resolver.of(machine).findName(connection.remoteAddress().getAddress(), user::setHostName);
      machine.setPlayer(body);
      if (user.apply("logon") == null && !body.isDestructed()) {
        refuse(user, "logon() failed in " + body);
      }
    } else {
      refuse(user, "the master's connect() gave no object for it");
    }
    machine.setPlayer(null);
    return user.isConnected() ? user : null;
  }

  /** Hands a connection to an object that has none. */
  public void move(User user, LpcObject body) {
    LpcObject previous = user.body();
    user.moveTo(body);
    previous.set(LpcObject.Flag.USER, false);
    body.set(LpcObject.Flag.USER, true);
    if (machine.player() == previous) {
      machine.setPlayer(body);
    }
  }

  void remove(User user) {
    connected.remove(user);
  }

  private void refuse(User user, String reason) {
    String address = user.connection().remoteAddress().getAddress().getHostAddress();
    machine.console().log("Dropped the connection from " + address + ": " + reason + ".\n");
    user.disconnect();
  }
}
