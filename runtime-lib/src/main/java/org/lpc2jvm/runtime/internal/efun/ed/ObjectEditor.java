package org.lpc2jvm.runtime.internal.efun.ed;

import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The new form of the editor, which an object feeds with lines and whose output it is given. */
final class ObjectEditor implements Host, LpcObject.Attachment {
  private static final int DEFAULT_SCREEN_LINES = 20;

  private final Machine machine;
  private final LpcObject owner;
  private final EditSession session;
  private StringMaker output;

  ObjectEditor(Machine machine, LpcObject owner, boolean restricted, long screenLines) {
    this.machine = machine;
    this.owner = owner;
    output = machine.newString();
    session =
        new EditSession(
            machine, this, restricted, screenLines == 0 ? DEFAULT_SCREEN_LINES : screenLines);
  }

  EditSession session() {
    return session;
  }

  /** What has been shown since the last call. */
  LpcString takeOutput() {
    LpcString text = output.build();
    output = machine.newString();
    return text;
  }

  @Override
  public LpcObject editor() {
    return owner;
  }

  /** Output that no string could hold is dropped. */
  @Override
  public void show(LpcString text) {
    if (text.byteLength() <= machine.limits().string() - output.length()) {
      output.add(text);
    }
  }

  @Override
  public void close() {
    owner.detach(ObjectEditor.class);
  }

  @Override
  public void beforeDestruct(LpcObject destructed) {
    onDisconnect(destructed);
  }

  @Override
  public void onDisconnect(LpcObject user) {
    if (owner.attachment(ObjectEditor.class) == this) {
      close();
      session.storage().rescue(LpcString.of(session.storage().name()));
    }
  }

  @Override
  public void onDestruct(LpcObject destructed) {
    // The text was rescued while the master could still be told of its owner.
  }
}
