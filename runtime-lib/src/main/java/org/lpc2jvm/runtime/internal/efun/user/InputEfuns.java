package org.lpc2jvm.runtime.internal.efun.user;

import java.util.Arrays;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Giving a user's next line or key to a function. */
public final class InputEfuns implements EfunPackage {

  private static final int NOT_INTERACTIVE = -2;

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
      in = "contrib")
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
      in = "contrib")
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
      in = "contrib")
  public static int removeGetChar(LpcObject object) {
    User user = User.of(object);
    if (user == null) {
      return NOT_INTERACTIVE;
    }
    return user.takeReader() == null ? -1 : 1;
  }

  private static boolean await(Machine machine, Object function, Object[] arguments, int mode) {
    User user = User.of(machine.player());
    boolean flagged = arguments.length > 0 && Values.isInt(arguments[0]);
    int flags = flagged ? (int) (Values.asLong(arguments[0]) & (User.NO_ECHO | User.NO_ESCAPE)) : 0;
    Object[] extra = Arrays.copyOfRange(arguments, flagged ? 1 : 0, arguments.length);
    return user != null && user.setReader(Callback.of(machine, function, extra), flags | mode);
  }
}
