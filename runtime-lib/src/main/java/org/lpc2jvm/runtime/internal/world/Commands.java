package org.lpc2jvm.runtime.internal.world;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcFunction;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.vm.Target;

/** Gives objects their verbs with {@code add_action}, and runs commands through those. */
public final class Commands {
  /** The verb need only begin the command's first word. */
  private static final int PREFIX = 1;

  /** The verb need only begin the command, and all the rest is the argument. */
  private static final int NO_SPACE = 2;

  private final Machine machine;
  private final MudlibStats stats;
  private @Nullable LpcString verb;

  /** The object whose action went away during the running verb function. */
  private @Nullable LpcObject withdrawn;

  private boolean withdrawnByMoving;
  private long commandsRun;

  Commands(Machine machine, MudlibStats stats) {
    this.machine = machine;
    this.stats = stats;
  }

  /**
   * Runs one command with {@code player} as {@code this_player}, and gives whether an action took
   * it. If none does, a connected player gets the text of {@code notify_fail}.
   */
  public boolean run(LpcObject player, LpcString command) {
    int end = command.byteLength();
    while (end > 0 && command.byteAt(end - 1) == ' ') {
      end--;
    }
    if (end == 0) {
      return false;
    }
    commandsRun++;
    LpcObject before = machine.player();
    LpcObject outerWithdrawn = withdrawn;
    withdrawn = null;
    try {
      machine.setPlayer(player);
      boolean taken = search(player, command.substring(0, end));
      if (!taken) {
        tellFailure(player);
      }
      machine.setPlayer(before);
      return taken;
    } finally {
      withdrawn = withdrawn == null ? outerWithdrawn : withdrawn;
      verb = null;
    }
  }

  /** Forgets a player's {@code notify_fail}. Call it before each line that the player types. */
  public void clearFailure(LpcObject player) {
    Actions actions = player.attachment(Actions.class);
    if (actions != null) {
      actions.failure = null;
    }
  }

  /** Sets the string, or the function giving one, that {@code this_player} sees on failure. */
  public void setFailure(Object failure) {
    LpcObject player = machine.player();
    if (player != null && player.is(LpcObject.Flag.INTERACTIVE)) {
      Actions.of(player).failure = failure;
    }
  }

  public @Nullable Object failure(LpcObject player) {
    Actions actions = player.attachment(Actions.class);
    return actions == null ? null : actions.failure;
  }

  /** The verb of the running command. */
  public @Nullable LpcString verb() {
    return verb;
  }

  public long commandsRun() {
    return commandsRun;
  }

  /** Gives {@code this_player} a verb of the running object, if the two are near each other. */
  public void add(Object function, LpcString newVerb, long flags) {
    LpcObject player = machine.player();
    LpcObject running = machine.current();
    LpcObject owner = running.unshadowed();
    if (player == null || running.isDestructed() || !areNear(owner, player)) {
      return;
    }
    if (owner != running && function instanceof LpcString name) {
      Target target = owner.program().find(name.toString());
      if (target != null && target.access() != Access.PUBLIC) {
        return;
      }
    }
    Actions actions = Actions.of(player);
    if (actions.count() >= machine.limits().mapping()) {
      throw new LpcError("Too many actions.\n");
    }
    owner.set(LpcObject.Flag.GAVE_ACTIONS, true);
    actions.add(new Actions.Action(newVerb, (int) flags & (PREFIX | NO_SPACE), owner, function));
  }

  /** Takes back one verb that the running object gave to {@code this_player}. */
  public boolean remove(Object function, LpcString oldVerb) {
    LpcObject owner = machine.current();
    LpcObject player = machine.player();
    Actions actions = (player == null ? owner : player).attachment(Actions.class);
    Predicate<Actions.Action> same =
        action ->
            action.owner == owner
                && action.verb.sameBytes(oldVerb)
                && Values.same(action.function, function);
    if (actions == null || actions.remove(same, false) == null) {
      return false;
    }
    withdrawn = owner;
    withdrawnByMoving = false;
    return true;
  }

  /** An object's actions as {@code commands} gives them. */
  public LpcArray list(LpcObject player) {
    List<Object> rows = new ArrayList<>();
    for (Actions.Action action = firstOf(player); action != null; action = action.next) {
      Object function =
          action.function instanceof LpcString ? action.function : LpcString.of("<function>");
      rows.add(LpcArray.of(action.verb, (long) action.flags, action.owner, function));
    }
    return LpcArray.from(rows);
  }

  /** Takes from a player the verbs of the owners that match. */
  void withdraw(LpcObject player, Predicate<LpcObject> owners) {
    Actions actions = player.attachment(Actions.class);
    Actions.Action removed =
        actions == null ? null : actions.remove(action -> owners.test(action.owner), true);
    if (removed != null) {
      withdrawn = removed.owner;
      withdrawnByMoving = true;
    }
  }

  private boolean search(LpcObject player, LpcString command) {
    int space = command.indexOf(' ', 0);
    LpcString word = space < 0 ? command : command.substring(0, space);
    for (Actions.Action action = firstOf(player); action != null; action = action.next) {
      boolean matches =
          action.flags == 0
              ? action.verb.isEmpty() || action.verb.sameBytes(word)
              : command.matchesAt(0, action.verb);
      if (!matches) {
        continue;
      }
      Object argument;
      if ((action.flags & NO_SPACE) != 0) {
        int length = action.verb.byteLength();
        verb = word.substring(Math.min(length, word.byteLength()), word.byteLength());
        argument = command.substring(length, command.byteLength());
      } else {
        verb = word;
        argument =
            space < 0 ? Values.UNDEFINED : command.substring(space + 1, command.byteLength());
      }
      if (call(player, action, argument)) {
        if (player.is(LpcObject.Flag.INTERACTIVE) && !player.is(LpcObject.Flag.WIZARD)) {
          stats.count(action.owner, MudlibStats.Event.MOVE);
        }
        return true;
      }
      if (withdrawn != null) {
        throw disturbed(withdrawn, word, action.owner);
      }
    }
    return false;
  }

  private boolean call(LpcObject player, Actions.Action action, Object argument) {
    Origin origin = machine.frame() == null ? Origin.DRIVER : Origin.EFUN;
    Object result =
        action.function instanceof LpcFunction pointer
            ? pointer.call(argument)
            : Calls.apply(machine, action.owner, action.function.toString(), origin, argument);
    machine.setPlayer(player);
    verb = null;
    if (result == null && action == firstOf(player)) {
      throw new LpcError("Function for verb '" + action.verb + "' not found.\n");
    }
    return result != null && !Values.isZero(result);
  }

  private LpcError disturbed(LpcObject cause, LpcString word, LpcObject owner) {
    return new LpcError(
        withdrawnByMoving
            ? "Illegal to move or destruct an object ("
                + cause.name()
                + ") defining actions from a verb function("
                + word
                + ") in object("
                + owner.name()
                + ") which returns zero.\n"
            : "Illegal to call remove_action() [caller was "
                + cause.name()
                + "] from a verb returning zero.\n");
  }

  private void tellFailure(LpcObject player) {
    if (!player.is(LpcObject.Flag.INTERACTIVE)) {
      return;
    }
    Object failure = failure(player);
    clearFailure(player);
    if (failure == null) {
      failure = LpcString.of(machine.config().failMessage());
    } else if (failure instanceof LpcFunction pointer) {
      failure = pointer.call();
    }
    Terminal terminal = Terminal.of(player);
    if (failure instanceof LpcString text && terminal != null) {
      terminal.tell(text);
    }
  }

  private static Actions.@Nullable Action firstOf(LpcObject player) {
    Actions actions = player.attachment(Actions.class);
    return actions == null ? null : actions.first;
  }

  private static boolean areNear(LpcObject owner, LpcObject player) {
    return owner == player
        || owner.environment() == player
        || owner.environment() == player.environment()
        || owner == player.environment();
  }
}
