package org.lpc2jvm.runtime.internal.efun.user;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.user.Messages;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.user.Users;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcBuffer;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Players;

/** Sending text to objects. */
public final class MessageEfuns implements EfunPackage {
  private static final String ENVIRONMENTS = "!NO_ENVIRONMENT";

  @Efun(
      value = "void write(mixed value)",
      doc = "Sends a string or a number to `this_player()`, or to the console if there is none.")
  public static void write(Machine machine, Object value) {
    Messages.write(machine, asText(value));
  }

  @Efun(
      value = "void tell_object(object listener, string text)",
      doc = "Sends text to a player, or to the `catch_tell` of any other object.")
  public static void tellObject(Machine machine, LpcObject listener, LpcString text) {
    Messages.tell(machine, listener, text);
  }

  @Efun(
      value = "void receive(string|buffer text)",
      doc =
          "Sends text down this object's connection, if it has one. A buffer goes without"
              + " conversion to the client's encoding.")
  public static void receive(Machine machine, Object text) {
    User user = User.of(machine.current());
    if (user != null && text instanceof LpcBuffer buffer) {
      user.sendBytes(buffer.toBytes());
    } else if (user != null) {
      Messages.receive(machine, user, (LpcString) text);
    }
  }

  @Efun(
      value =
          "void tell_room(object|string room, string|object|int|float text, object|object*"
              + " except?)",
      doc = "Tells the livings and users in an object.",
      when = ENVIRONMENTS)
  public static void tellRoom(Driver driver, Object room, Object text, @Nullable Object except) {
    LpcObject place = driver.loader().resolve(room);
    if (place == null) {
      throw new LpcError("Bad argument 1 to tell_room()\n");
    }
    tellInventory(
        driver.machine(),
        place,
        text instanceof LpcObject object ? LpcString.of(object.name().substring(1)) : asText(text),
        except,
        null);
  }

  @Efun(
      value = "void say(string text, object|object* except?)",
      doc =
          "Tells those around and inside the speaker, which is this object if it is living and else"
              + " `this_player()`.",
      when = ENVIRONMENTS)
  public static void say(Machine machine, LpcString text, @Nullable Object except) {
    LpcObject before = machine.player();
    if (Players.listens(machine, machine.current())) {
      machine.setPlayer(machine.current());
    }
    LpcObject speaker = Objects.requireNonNullElse(machine.player(), machine.current());
    LpcObject room = speaker.environment();
    if (room != null) {
      tellListener(machine, room, text, except);
      tellInventory(machine, room, text, except, speaker);
    }
    tellInventory(machine, speaker, text, except, null);
    machine.setPlayer(before);
  }

  @Efun(
      value = "void shout(string text)",
      doc = "Tells every living that is somewhere, but for `this_player()`.")
  public static void shout(Machine machine, LpcString text) {
    boolean placeless = machine.config().hasOption("NO_ENVIRONMENT");
    for (LpcObject object : machine.objects().all()) {
      if (placeless || object.environment() != null) {
        tellListener(machine, object, text, machine.player());
      }
    }
  }

  @Efun(
      value =
          "void message(mixed kind, mixed text, string|string*|object|object* targets,"
              + " object|object* except?)",
      doc =
          "Calls `receive_message(kind, text)` in each target that is living, and in the livings"
              + " inside each that is not.")
  public static void message(
      Machine machine, Object kind, Object text, Object targets, @Nullable Object except) {
    for (Object target :
        targets instanceof LpcArray many ? many.toArray() : new Object[] {targets}) {
      LpcObject object = Driver.of(machine).loader().resolve(target);
      if (object == null) {
        continue;
      }
      for (LpcObject each :
          Players.listens(machine, object) ? List.of(object) : object.inventory()) {
        if (hears(machine, each, except)
            && (each == object || Driver.of(machine).visibility().canSee(each))) {
          Calls.apply(machine, each, "receive_message", Origin.DRIVER, kind, text);
        }
      }
    }
  }

  @Efun(
      value = "void flush_messages(object user?)",
      doc =
          "Sends the waiting output of a user, or of all, without waiting for the evaluation to"
              + " end.")
  public static void flushMessages(Machine machine, @Nullable LpcObject object) {
    for (User user : Users.of(machine).all()) {
      if (object == null || user.body() == object) {
        user.connection().flush();
      }
    }
  }

  @Efun(
      value = "int send_nullbyte(object user)",
      doc = "Sends a zero byte to a user. 1, or -2 without a connection.",
      in = "contrib")
  public static int sendNullbyte(LpcObject object) {
    User user = User.of(object);
    if (user == null) {
      return -2;
    }
    user.sendBytes(new byte[1]);
    return 1;
  }

  private static void tellInventory(
      Machine machine,
      LpcObject place,
      LpcString text,
      @Nullable Object except,
      @Nullable LpcObject speaker) {
    for (LpcObject object : place.inventory()) {
      if (object != speaker) {
        tellListener(machine, object, text, except);
      }
    }
  }

  private static void tellListener(
      Machine machine, LpcObject object, LpcString text, @Nullable Object except) {
    if (hears(machine, object, except)) {
      Messages.tell(machine, object, text);
    }
  }

  private static boolean hears(Machine machine, LpcObject object, @Nullable Object except) {
    boolean excepted =
        except instanceof LpcArray many ? many.indexOf(object, 0) >= 0 : except == object;
    return !excepted && !object.isDestructed() && Players.listens(machine, object);
  }

  static LpcString asText(Object value) {
    if (value instanceof LpcString text) {
      return text;
    }
    if (value instanceof LpcObject object) {
      return LpcString.of("OBJ(" + object.name() + ")");
    }
    return switch (ValueType.of(value)) {
      case INT -> LpcString.of(Values.asLong(value));
      case FLOAT -> LpcString.of(ValuePrinter.print(value));
      case ARRAY, MAPPING, FUNCTION, BUFFER -> LpcString.of("<" + ValueType.of(value).name() + ">");
      default -> LpcString.of("<UNKNOWN>");
    };
  }
}
