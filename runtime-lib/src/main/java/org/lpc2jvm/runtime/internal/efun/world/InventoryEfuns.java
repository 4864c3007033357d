package org.lpc2jvm.runtime.internal.efun.world;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.Ascii;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.Light;

/** Where objects are, and what is inside them. */
public final class InventoryEfuns implements EfunPackage {
  private static final String WHEN = "!NO_ENVIRONMENT";
  private static final long TAKE_AND_ENTER = 1;
  private static final long ONLY_ENTER = 3;
  private static final int MAX_COUNT_DIGITS = 9;

  @Efun(
      value = "void move_object(object|string destination)",
      when = WHEN,
      doc = "Moves this object, and calls `init` for each living that it meets.")
  public static void moveObject(Driver driver, Object destination) {
    LpcObject container = driver.loader().resolve(destination);
    if (container == null) {
      throw new LpcError("move_object failed: could not find destination\n");
    }
    driver.movement().move(driver.machine().current(), container);
  }

  @Efun(
      value = "object environment(object ob?)",
      when = WHEN,
      doc = "The object that `ob`, or else this object, is inside.")
  public static @Nullable LpcObject environment(Driver driver, @Nullable LpcObject object) {
    return driver
        .visibility()
        .ifSeen((object == null ? driver.machine().current() : object).environment());
  }

  @Efun(
      value = "object* all_inventory(object ob = this_object())",
      when = WHEN,
      doc = "The objects directly inside `ob`, the latest arrival first.")
  public static LpcArray allInventory(Driver driver, LpcObject container) {
    return driver.visibility().seen(container.inventory());
  }

  @Efun(
      value =
          "object* deep_inventory(object|object*|function from = this_object(), function choose?)",
      when = WHEN,
      doc =
          "Everything inside an object, at any depth. The objects of an array are included"
              + " themselves. `choose` gives 0 to skip an object, 1 to take it and its contents, 2"
              + " for it alone and 3 for its contents alone.")
  public static LpcArray deepInventory(Machine machine, Object from, @Nullable LpcFunction choose) {
    List<LpcObject> tops = new ArrayList<>();
    if (from instanceof LpcArray array) {
      for (Object item : array) {
        if (item instanceof LpcObject object) {
          tops.add(object);
        }
      }
    } else {
      tops = seenIn(machine, from instanceof LpcObject object ? object : machine.current());
    }
    LpcFunction chooser = from instanceof LpcFunction only ? only : choose;
    Deque<LpcObject> waiting = new ArrayDeque<>(tops);
    List<LpcObject> found = new ArrayList<>();
    while (!waiting.isEmpty() && found.size() < machine.limits().array()) {
      machine.poll();
      LpcObject object = waiting.pop();
      long choice = chooser == null ? TAKE_AND_ENTER : Values.asLong(chooser.call(object));
      if (choice > 0 && choice != ONLY_ENTER && !object.isDestructed()) {
        found.add(object);
      }
      if ((choice == TAKE_AND_ENTER || choice == ONLY_ENTER) && object.firstItem() != null) {
        List<LpcObject> inside = seenIn(machine, object);
        for (int i = inside.size() - 1; i >= 0; i--) {
          waiting.push(inside.get(i));
        }
      }
    }
    return LpcArray.from(found);
  }

  @Efun(
      value = "object first_inventory(object|string ob = this_object())",
      when = WHEN,
      doc = "The first object of `all_inventory`.")
  public static @Nullable LpcObject firstInventory(Driver driver, Object given) {
    LpcObject container = driver.loader().resolve(given);
    if (container == null) {
      int expected = ValueType.STRING.mask() | ValueType.OBJECT.mask();
      throw LpcError.badArgument(1, "first_inventory()", expected, given);
    }
    return firstSeen(driver.machine(), container.firstItem());
  }

  @Efun(
      value = "object next_inventory(object ob = this_object())",
      when = WHEN,
      doc = "The object after `ob` in the inventory that it is in.")
  public static @Nullable LpcObject nextInventory(Machine machine, LpcObject item) {
    return firstSeen(machine, item.nextItem());
  }

  @Efun(
      value = "object present(object|string what, object container?)",
      when = WHEN,
      doc =
          "The object in `container` whose `id` accepts the name; `\"sword 2\"` is the second. With"
              + " no container, looks in this object, at its environment and then beside it.")
  public static @Nullable LpcObject present(
      Machine machine, Object what, @Nullable LpcObject container) {
    if (container != null) {
      Driver.of(machine).upkeep().resetIfLazy(container);
    }
    LpcObject found;
    if (what instanceof LpcString name) {
      found = container == null ? findNearby(machine, name) : findIn(machine, container, name);
    } else {
      LpcObject object = (LpcObject) what;
      LpcObject place = object.environment();
      if (container != null) {
        found = place == container ? object : null;
      } else {
        found =
            place == machine.current() || place == machine.current().environment() ? place : null;
      }
    }
    return Driver.of(machine).visibility().ifSeen(found);
  }

  @Efun(
      value = "int set_light(int change)",
      when = "!NO_LIGHT",
      doc = "Adds to this object's light, and gives the total in its outermost environment.")
  public static long setLight(Machine machine, long change) {
    return Light.add(machine.current(), change);
  }

  @Efun(
      value = "void event(object|object* targets, string name, mixed arguments...)",
      in = "contrib",
      doc =
          "Calls `event_` and the name, with this object and the arguments, in each object of an"
              + " array, or in one object and all that is inside it.")
  public static void event(Machine machine, Object targets, String name, Object[] arguments) {
    LpcObject source = machine.current();
    Object[] all = Calls.join(new Object[] {source}, arguments);
    String function = "event_" + name;
    Object[] receivers;
    if (targets instanceof LpcObject container) {
      Calls.apply(machine, container, function, Origin.EFUN, all.clone());
      List<LpcObject> inside = container.inventory();
      inside.remove(source);
      Collections.reverse(inside);
      receivers = inside.toArray();
    } else {
      receivers = ((LpcArray) targets).toArray();
    }
    for (Object receiver : receivers) {
      if (receiver instanceof LpcObject object) {
        Calls.apply(machine, object, function, Origin.EFUN, all.clone());
      }
    }
  }

  private static List<LpcObject> seenIn(Machine machine, LpcObject container) {
    return Driver.of(machine).visibility().retainSeen(container.inventory());
  }

  private static @Nullable LpcObject firstSeen(Machine machine, @Nullable LpcObject from) {
    LpcObject item = from;
    while (item != null && !Driver.of(machine).visibility().canSee(item)) {
      item = item.nextItem();
    }
    return item;
  }

  private static @Nullable LpcObject findNearby(Machine machine, LpcString name) {
    LpcObject self = machine.current();
    LpcObject carried = findIn(machine, self, name);
    LpcObject room = self.environment();
    if (carried != null || room == null) {
      return carried;
    }
    boolean isRoom = answersTo(machine, room, name);
    room = self.environment();
    return isRoom || room == null ? room : findIn(machine, room, name);
  }

  private static @Nullable LpcObject findIn(Machine machine, LpcObject container, LpcString text) {
    int digits = text.byteLength();
    while (digits > 0 && Ascii.isDigit(text.byteAt(digits - 1))) {
      digits--;
    }
    LpcString name = text;
    long wanted = 1;
    if (digits > 0 && digits < text.byteLength() && text.byteAt(digits - 1) == ' ') {
      String count = text.substring(digits, text.byteLength()).toString();
      wanted = count.length() > MAX_COUNT_DIGITS ? Long.MAX_VALUE : Long.parseLong(count);
      name = text.substring(0, digits - 1);
    }
    LpcObject item = text.isEmpty() ? null : container.firstItem();
    for (; item != null; item = item.nextItem()) {
      if (answersTo(machine, item, name) && --wanted <= 0) {
        return item.isDestructed() ? null : item;
      }
    }
    return null;
  }

  private static boolean answersTo(Machine machine, LpcObject object, LpcString name) {
    Object answer = Calls.apply(machine, object, "id", Origin.DRIVER, name);
    return answer != null && !Values.isZero(answer);
  }
}
