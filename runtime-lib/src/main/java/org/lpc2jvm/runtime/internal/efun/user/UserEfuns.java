package org.lpc2jvm.runtime.internal.efun.user;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.user.Users;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Visibility;

/** Users' connections, and what they type. */
public final class UserEfuns implements EfunPackage {
  private static final String CONTRIB = "contrib";
  private static final String SNOOPING = "!NO_SNOOP";
  private static final int NOT_INTERACTIVE = -2;

  @Efun(
      value = "object* users()",
      doc = "The objects that have a connection, the oldest connection first.")
  public static LpcArray users(Machine machine) {
    List<LpcObject> bodies = new ArrayList<>();
    for (User user : Users.of(machine).all()) {
      bodies.add(user.body());
    }
    return Visibility.seen(machine, bodies);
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
      in = CONTRIB)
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
      value = "int input_to(string|function callback, mixed arguments...)",
      doc =
          "Gives the next line of `this_player()` to a function. A first argument that is an int"
              + " holds flags: 1 hides the typing, 2 turns off the `!` escape. The others follow"
              + " the line in the call. 0 if a function is waiting already.")
  public static boolean inputTo(Machine machine, Object function, Object[] arguments) {
    return await(machine, function, arguments, 0);
  }

  @Efun(
      value = "int get_char(string|function callback, mixed arguments...)",
      doc = "Like `input_to`, for one key.")
  public static boolean getChar(Machine machine, Object function, Object[] arguments) {
    return await(machine, function, arguments, User.SINGLE_CHARACTER);
  }

  @Efun(
      value = "int in_input(object user = this_object())",
      doc = "Whether `input_to` or `get_char` is waiting for a user.")
  public static boolean inInput(LpcObject object) {
    User user = User.of(object);
    return user != null && user.hasReader();
  }

  @Efun(
      value = "int query_charmode(object user)",
      doc = "4 if a user's input is taken key by key, 0 if by the line, -2 without a connection.",
      in = CONTRIB)
  public static int queryCharmode(LpcObject object) {
    User user = User.of(object);
    if (user == null) {
      return NOT_INTERACTIVE;
    }
    return user.hasFlag(User.SINGLE_CHARACTER) ? User.SINGLE_CHARACTER : 0;
  }

  @Efun(
      value = "int remove_charmode(object user)",
      doc = "Takes a user's input by the line again. 1, or -2 without a connection.",
      in = CONTRIB)
  public static int removeCharmode(LpcObject object) {
    User user = User.of(object);
    if (user == null) {
      return NOT_INTERACTIVE;
    }
    user.clearFlag(User.SINGLE_CHARACTER);
    return 1;
  }

  @Efun(
      value = "int remove_get_char(object user)",
      doc =
          "Cancels `input_to` or `get_char`. 1, or -1 if none was waiting, or -2 without a"
              + " connection.",
      in = CONTRIB)
  public static int removeGetChar(LpcObject object) {
    User user = User.of(object);
    if (user == null) {
      return NOT_INTERACTIVE;
    }
    return user.takeReader() == null ? -1 : 1;
  }

  @Efun(
      value = "object snoop(object watcher, object user?)",
      doc =
          "Shows all that a user types and sees to the watcher's `receive_snoop`, and gives the"
              + " user; 0 if that would make a loop. With no user it stops the watcher.",
      when = SNOOPING)
  public static @Nullable LpcObject snoop(
      Machine machine, LpcObject watcher, @Nullable LpcObject object) {
    User victim = User.of(object);
    if (object != null && victim == null) {
      throw new LpcError("Second argument of snoop() is not interactive!\n");
    }
    for (LpcObject above = watcher; above != null; above = querySnoop(above)) {
      if (above == object) {
        return null;
      }
    }
    User previous = User.of(querySnooping(machine, watcher));
    if (previous != null) {
      previous.setSnooper(null);
    }
    if (victim == null) {
      return watcher;
    }
    victim.setSnooper(watcher);
    return object;
  }

  @Efun(
      value = "object query_snoop(object user)",
      doc = "The object that snoops on a user, or 0.",
      when = SNOOPING)
  public static @Nullable LpcObject querySnoop(LpcObject object) {
    User user = User.of(object);
    return user == null ? null : user.snooper();
  }

  @Efun(
      value = "object query_snooping(object watcher)",
      doc = "The user that an object snoops on, or 0.",
      when = SNOOPING)
  public static @Nullable LpcObject querySnooping(Machine machine, LpcObject watcher) {
    for (User user : Users.of(machine).all()) {
      if (user.snooper() == watcher) {
        return user.body();
      }
    }
    return null;
  }

  @Efun(
      value = "string set_encoding(string name?)",
      doc =
          "Sets the encoding of the connection of `this_player()`, or restores the default, and"
              + " gives its name.")
  public static String setEncoding(Machine machine, @Nullable String name) {
    User user = User.of(machine.player());
    if (user != null) {
      user.setEncoding(name == null ? null : charset(name));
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

  private static boolean await(Machine machine, Object function, Object[] arguments, int mode) {
    User user = User.of(machine.player());
    boolean flagged = arguments.length > 0 && Values.isInt(arguments[0]);
    int flags = flagged ? (int) (Values.asLong(arguments[0]) & (User.NO_ECHO | User.NO_ESCAPE)) : 0;
    Object[] extra = Arrays.copyOfRange(arguments, flagged ? 1 : 0, arguments.length);
    return user != null && user.setReader(Callback.of(machine, function, extra), flags | mode);
  }

  private static Charset charset(String name) {
    try {
      Charset charset = Charset.forName(name);
      if (charset.canEncode()) {
        return charset;
      }
    } catch (IllegalArgumentException unknown) {
      throw unknownEncoding(name);
    }
    throw unknownEncoding(name);
  }

  private static LpcError unknownEncoding(String name) {
    return new LpcError("Fail to set encoding to '" + name + "', error: U_FILE_ACCESS_ERROR.\n");
  }
}
