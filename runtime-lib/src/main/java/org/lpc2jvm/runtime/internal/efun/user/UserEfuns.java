package org.lpc2jvm.runtime.internal.efun.user;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.efun.text.EncodingEfuns;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.user.Users;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Users' connections. */
public final class UserEfuns implements EfunPackage {

  @Efun(
      value = "object* users()",
      reportsOnly = true,
      doc = "The objects that have a connection, the oldest connection first.")
  public static LpcArray users(Driver driver) {
    List<LpcObject> bodies = new ArrayList<>();
    for (User user : Users.of(driver.machine()).all()) {
      bodies.add(user.body());
    }
    return driver.visibility().seen(bodies);
  }

  @Efun(
      value = "int interactive(object object = this_object())",
      doc = "Whether an object has a connection.")
  public static boolean interactive(LpcObject object) {
    return object.is(LpcObject.Flag.INTERACTIVE);
  }

  @Efun(
      value = "int userp(object object)",
      doc = "Whether an object has a connection, or had one and lost it.")
  public static boolean userp(LpcObject object) {
    return object.is(LpcObject.Flag.USER);
  }

  @Efun(
      value = "int exec(object to, object from)",
      doc = "Moves a connection from one object to another that has none.")
  public static boolean exec(Machine machine, LpcObject to, LpcObject from) {
    User user = User.of(from);
    if (User.of(to) != null || user == null) {
      throw new LpcError("Bad argument " + (User.of(to) != null ? 1 : 2) + " to exec()\n");
    }
    Users.of(machine).move(user, to);
    return true;
  }

  @Efun(
      value = "int remove_interactive(object user)",
      doc = "Hangs up on a user, calling its `net_dead`. 0 if it had no connection.",
      in = "contrib")
  public static boolean removeInteractive(LpcObject object) {
    User user = User.of(object);
    if (user != null) {
      user.disconnect();
    }
    return user != null;
  }

  @Efun(value = "int query_idle(object user)", doc = "The seconds since a user last typed a line.")
  public static long queryIdle(LpcObject object) {
    User user = User.of(object);
    if (user == null) {
      throw new LpcError("query_idle() of non-interactive object.\n");
    }
    return user.idleSeconds();
  }

  @Efun(
      value = "string set_encoding(string name?)",
      doc =
          "Sets the encoding of the connection of `this_player()`, or restores the default, and"
              + " gives its name.")
  public static String setEncoding(Machine machine, @Nullable String name) {
    User user = User.of(machine.player());
    if (user != null) {
      String unknown = "Fail to set encoding to '" + name + "', error: U_FILE_ACCESS_ERROR.";
      user.setEncoding(name == null ? null : EncodingEfuns.charset(name, unknown));
    }
    return queryEncoding(machine);
  }

  @Efun(
      value = "string query_encoding()",
      doc = "The encoding of the connection of `this_player()`.")
  public static String queryEncoding(Machine machine) {
    User user = User.of(machine.player());
    return user == null || user.encoding().equals(StandardCharsets.UTF_8)
        ? "utf-8"
        : user.encoding().name();
  }
}
