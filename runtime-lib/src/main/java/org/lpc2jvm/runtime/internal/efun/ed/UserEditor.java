package org.lpc2jvm.runtime.internal.efun.ed;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.user.Editor;
import org.lpc2jvm.runtime.internal.user.Messages;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Calls;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Origin;

/** The old form of the editor, which takes over a user's connection until it ends. */
final class UserEditor implements Host, Editor {
  private static final int DEFAULT_SCREEN_LINES = 22;

  /** The functions of {@code owner} to call around each write, and at the end. */
  record Hooks(LpcObject owner, @Nullable String onWrite, @Nullable String onExit) {}

  private final Machine machine;
  private final User user;
  private final Hooks hooks;
  private final EditSession session;

  UserEditor(Machine machine, User user, Hooks hooks, boolean restricted, long screenLines) {
    this.machine = machine;
    this.user = user;
    this.hooks = hooks;
    boolean forWizardsOnly =
        machine.config().hasOption("RESTRICTED_ED") && !machine.config().hasOption("NO_WIZARDS");
    session =
        new EditSession(
            machine,
            this,
            restricted || (forWizardsOnly && !user.body().is(LpcObject.Flag.WIZARD)),
            screenLines == 0 ? DEFAULT_SCREEN_LINES : screenLines);
  }

  EditSession session() {
    return session;
  }

  @Override
  public void accept(LpcString line) {
    session.accept(line);
  }

  @Override
  public LpcString prompt() {
    return LpcString.of(session.isEnteringText() ? "*\b" : ":");
  }

  @Override
  public void abandon() {
    session.storage().rescue(LpcString.of("/" + session.storage().name()), editor());
    close();
  }

  @Override
  public LpcObject editor() {
    return user.body();
  }

  @Override
  public void show(LpcString text) {
    Messages.receive(machine, user, text);
  }

  @Override
  public boolean mayWrite(MudPath file) {
    return hooks.onWrite() == null
        || !Values.isZero(call(hooks.onWrite(), LpcString.of(file.toString()), Values.ZERO));
  }

  @Override
  public void wrote(MudPath file) {
    call(hooks.onWrite(), LpcString.of(file.toString()), Values.ONE);
  }

  @Override
  public void close() {
    user.setEditor(null);
    call(hooks.onExit());
  }

  private Object call(@Nullable String function, Object... arguments) {
    if (function == null) {
      return Values.ZERO;
    }
    return Values.orZero(
        machine.safely(
            () -> Calls.apply(machine, hooks.owner(), function, Origin.INTERNAL, arguments)));
  }
}
