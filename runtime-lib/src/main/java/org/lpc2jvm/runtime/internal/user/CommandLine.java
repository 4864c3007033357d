package org.lpc2jvm.runtime.internal.user;

import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Callback;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;
import org.lpc2jvm.runtime.internal.world.Driver;

/** Routes a user's lines: to an editor, to {@code input_to}, or to the mudlib's commands. */
public final class CommandLine {
  private static final LpcString DEFAULT_PROMPT = LpcString.of("> ");

  private final Machine machine;
  private final User user;

  public CommandLine(Machine machine, User user) {
    this.machine = machine;
    this.user = user;
  }

  /** Handles the user's next line or key, then prompts for another. Only if there is input. */
  public void runNext() {
    LpcString line = user.takeInput();
    machine.setPlayer(user.body());
    Driver.of(machine).players().setInteractive(user.body());
    Driver.of(machine).commands().clearFailure(user.body());
    Telnet telnet = user.connection().telnet();
    if (telnet != null && user.hasFlag(User.NO_ECHO)) {
      telnet.setLocalEcho(true);
    }
    user.clearFlag(User.NO_ECHO);

    machine.attempt(() -> route(line));

    if (user.isConnected() && !user.hasReader()) {
      // A command that ran out of time still gets its prompt.
      machine.clock().restart();
      machine.setPlayer(user.body());
      machine.attempt(this::prompt);
    }
    if (telnet != null && user.isConnected()) {
      telnet.endPrompt();
    }
  }

  private void route(LpcString line) {
    if (isMxpTag(line) && Values.isTrue(Values.orZero(user.apply("mxp_tag", line)))) {
      return;
    }
    Editor editor = user.editor();
    boolean mayEscape =
        editor != null
            || (user.hasReader() && !user.hasFlag(User.NO_ESCAPE | User.SINGLE_CHARACTER));
    if (mayEscape && !line.isEmpty() && line.byteAt(0) == '!') {
      command(line.substring(1, line.byteLength()));
    } else if (editor != null) {
      editor.accept(line);
    } else if (!callReader(line)) {
      command(line);
    }
  }

  /** The escape that begins a client's tag has been made a space by now. */
  private boolean isMxpTag(LpcString line) {
    return user.uses(Telnet.Protocol.MXP)
        && line.byteLength() > 3
        && line.byteAt(0) == ' '
        && line.byteAt(1) == '['
        && line.byteAt(3) == 'z';
  }

  private boolean callReader(LpcString line) {
    boolean tookKey = user.hasFlag(User.SINGLE_CHARACTER);
    user.clearFlag(User.NO_ESCAPE | User.SINGLE_CHARACTER);
    Callback reader = user.takeReader();
    boolean called = reader != null && !reader.object().isDestructed();
    if (reader != null && called) {
      machine.safely(() -> reader.call(Origin.INTERNAL, new Object[] {line}));
    }
    if (tookKey && user.isConnected() && !user.hasFlag(User.SINGLE_CHARACTER)) {
      // A client that sends whole lines has sent the rest of this one too.
      user.discardInput();
      Telnet telnet = user.connection().telnet();
      if (telnet != null) {
        telnet.setCharacterMode(false);
      }
    }
    return called;
  }

  private void command(LpcString line) {
    Object answer = Values.orZero(user.apply("process_input", line));
    if (!user.isConnected() || machine.config().hasOption("NO_ADD_ACTION")) {
      return;
    }
    if (answer instanceof LpcString rewritten) {
      Driver.of(machine).commands().run(user.body(), rewritten);
    } else if (Values.asLong(answer) == 0) {
      Driver.of(machine).commands().run(user.body(), line);
    }
  }

  private void prompt() {
    Editor editor = user.editor();
    if (editor != null) {
      Messages.tell(machine, user.body(), editor.prompt());
    } else if (user.apply("write_prompt") == null && user.isConnected()) {
      Messages.tell(machine, user.body(), DEFAULT_PROMPT);
    }
  }
}
