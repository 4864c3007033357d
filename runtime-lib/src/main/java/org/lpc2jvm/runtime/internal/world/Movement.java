package org.lpc2jvm.runtime.internal.world;

import java.util.function.Predicate;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/** Moves objects, and keeps their light and their neighbours' verbs in step. */
public final class Movement {

  private final Machine machine;
  private final Commands commands;
  private final Upkeep upkeep;

  Movement(Machine machine, Commands commands, Upkeep upkeep) {
    this.machine = machine;
    this.commands = commands;
    this.upkeep = upkeep;
  }

  /** What {@code move_object} does. */
  public void move(LpcObject item, LpcObject destination) {
    upkeep.resetIfLazy(destination);
    if (item.isDestructed() || destination.isDestructed()) {
      throw new LpcError("move_object(): can't move a destructed object\n");
    }
    for (LpcObject outer = destination; outer != null; outer = outer.environment()) {
      if (outer == item) {
        throw new LpcError("Can't move object inside itself.\n");
      }
    }
    if (item.shadowing() != null) {
      throw new LpcError("Can't move an object that is shadowing.\n");
    }
    leave(item);
    item.placeIn(destination);
    Light.add(destination, Light.of(item));
    introduce(item, destination);
  }

  /** Takes an object out of its environment. */
  public void leave(LpcObject item) {
    LpcObject room = item.environment();
    if (room == null) {
      return;
    }
    Light.add(room, -Light.of(item));
    if (item.attachment(Actions.class) != null) {
      commands.withdraw(
          item, owner -> owner == room || (owner != item && owner.environment() == room));
    }
    if (item.is(LpcObject.Flag.GAVE_ACTIONS)) {
      Predicate<LpcObject> isItem = owner -> owner == item;
      commands.withdraw(room, isItem);
      for (LpcObject other = room.firstItem(); other != null; other = other.nextItem()) {
        if (other != item) {
          commands.withdraw(other, isItem);
        }
      }
    }
    item.placeIn(null);
  }

  /** Calls {@code init} for each living and object that an arrival has brought together. */
  void introduce(LpcObject item, LpcObject room) {
    if (item.is(LpcObject.Flag.LIVING)) {
      room.set(LpcObject.Flag.HELD_LIVING, true);
      init(room, item);
    }
    if (item.environment() != room
        || (room.is(LpcObject.Flag.HELD_LIVING) && !meetNeighbours(item, room))) {
      return;
    }
    init(item, room);
  }

  /** False if the item was moved on by one of the calls. */
  private boolean meetNeighbours(LpcObject item, LpcObject room) {
    LpcObject next;
    for (LpcObject other = room.firstItem(); other != null; other = next) {
      next = other.nextItem();
      if (other == item) {
        continue;
      }
      requireAlive(other);
      if (other.environment() != room) {
        throw new LpcError("An object was moved at call of init()\n");
      }
      init(item, other);
      if (item.environment() != room) {
        return false;
      }
      requireAlive(other);
      init(other, item);
      if (item.environment() != room) {
        return false;
      }
    }
    return true;
  }

  /** Lets an object offer its verbs to another, if that one is living. */
  private void init(LpcObject offerer, LpcObject player) {
    if (player.is(LpcObject.Flag.LIVING)) {
      LpcObject before = machine.player();
      machine.setPlayer(player);
      Calls.apply(machine, offerer, "init", Origin.DRIVER);
      machine.setPlayer(before);
    }
  }

  private static void requireAlive(LpcObject object) {
    if (object.isDestructed()) {
      throw new LpcError("An object was destructed at call of init()\n");
    }
  }
}
