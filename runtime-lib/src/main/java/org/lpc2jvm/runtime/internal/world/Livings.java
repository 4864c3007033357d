package org.lpc2jvm.runtime.internal.world;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The objects that can use commands, and the names that find them. */
public final class Livings {
  private final Machine machine;
  private final Commands commands;
  private final Movement movement;
  private final Visibility visibility;

  /** For each name, its bearers in the order they were last named or found. */
  private final Map<LpcString, List<LpcObject>> named = new LinkedHashMap<>();

  private final class Name implements LpcObject.Attachment {
    final LpcString text;

    Name(LpcString text) {
      this.text = text;
    }

    @Override
    public void onDestruct(LpcObject owner) {
      forgetName(owner);
    }

    @Override
    public void onReload(LpcObject owner) {
      forgetName(owner);
    }
  }

  Livings(Machine machine, Commands commands, Movement movement, Visibility visibility) {
    this.machine = machine;
    this.commands = commands;
    this.movement = movement;
    this.visibility = visibility;
  }

  /** Makes an object living and {@code this_player}, and with {@code init} collects its verbs. */
  public void enable(LpcObject object, boolean init) {
    if (object.isDestructed()) {
      return;
    }
    object.set(LpcObject.Flag.LIVING, true);
    machine.setPlayer(object);
    LpcObject room = object.environment();
    if (room != null) {
      room.set(LpcObject.Flag.HELD_LIVING, true);
    }
    if (!init && !machine.settings().isOn(Setting.ENABLE_COMMANDS_CALL_INIT)) {
      return;
    }
    if (room != null) {
      movement.introduce(object, room);
    }
    for (LpcObject item : object.inventory()) {
      if (item.environment() == object) {
        movement.introduce(item, object);
      }
    }
  }

  /** Makes an object lifeless, and takes away the verbs of its surroundings. */
  public void disable(LpcObject object) {
    LpcObject room = object.environment();
    commands.withdraw(
        object,
        owner ->
            owner == room
                || owner.environment() == object
                || (room != null && owner.environment() == room));
    object.set(LpcObject.Flag.LIVING, false);
    if (machine.player() == object) {
      machine.setPlayer(null);
    }
  }

  public void setName(LpcObject object, LpcString name) {
    if (!object.isDestructed()) {
      forgetName(object);
      object.attach(new Name(name));
      named.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(object);
    }
  }

  /** The living with this name that was last named or found. */
  public @Nullable LpcObject find(LpcString name, boolean userOnly) {
    List<LpcObject> bearers = named.getOrDefault(name, List.of());
    // Asking whether one may be seen runs the master, which could shorten the list.
    for (int i = bearers.size() - 1; i >= 0; i = Math.min(i, bearers.size()) - 1) {
      LpcObject object = bearers.get(i);
      if (object.is(LpcObject.Flag.LIVING)
          && (!userOnly || object.is(LpcObject.Flag.USER))
          && (!object.is(LpcObject.Flag.HIDDEN) || visibility.isTrusted())) {
        if (i != bearers.size() - 1 && bearers.remove(object)) {
          bearers.add(object);
        }
        return object;
      }
    }
    return null;
  }

  /** The livings that have a name. */
  public List<LpcObject> named() {
    List<LpcObject> all = new ArrayList<>();
    named.values().forEach(all::addAll);
    all.removeIf(object -> !object.is(LpcObject.Flag.LIVING));
    return all;
  }

  private void forgetName(LpcObject object) {
    Name name = object.attachment(Name.class);
    List<LpcObject> bearers = name == null ? null : named.get(name.text);
    if (name != null && bearers != null) {
      bearers.remove(bearers.lastIndexOf(object));
      if (bearers.isEmpty()) {
        named.remove(name.text);
      }
      object.detach(Name.class);
    }
  }
}
