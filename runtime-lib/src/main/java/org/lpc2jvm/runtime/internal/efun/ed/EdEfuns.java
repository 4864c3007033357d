package org.lpc2jvm.runtime.internal.efun.ed;

import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ValueType;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** The line editor. */
public final class EdEfuns implements EfunPackage {
  /** Among the optional arguments, this number asks for a restricted session, not a screen size. */
  private static final long RESTRICTED = 1;

  @Efun(
      value =
          "void ed(string file?, string|int write_function?, string|int exit_function?,"
              + " int restricted?, int screen_lines?)",
      when = "OLD_ED",
      doc =
          "Puts `this_player` in the editor. One function name is the function to call on exit;"
              + " with two, the first is called with the path and 0 before each write, which it"
              + " must approve, and with 1 after. One number that follows is 1 to keep the"
              + " session to its file, or else the height of the screen.")
  public static void ed(
      Machine machine,
      @Nullable String file,
      @Nullable Object second,
      @Nullable Object third,
      @Nullable Long fourth,
      @Nullable Long fifth) {
    User user = User.of(machine.player());
    if (user == null) {
      return;
    }
    requireName(second, 2, third);
    requireName(third, 3, fourth);
    if (user.editor() != null) {
      throw new LpcError("Tried to start an ed session, when already active.\n");
    }
    UserEditor.Hooks hooks =
        third instanceof LpcString
            ? new UserEditor.Hooks(machine.current(), name(second), name(third))
            : new UserEditor.Hooks(machine.current(), null, name(second));
    Object number = fourth != null ? fourth : third != null ? third : second;
    long first = number instanceof Long value ? value : 0;
    boolean restricted = fifth != null ? first != 0 : third != null && first == RESTRICTED;
    long screenLines = fifth != null ? fifth : restricted ? 0 : first;
    UserEditor editor = new UserEditor(machine, user, hooks, restricted, screenLines);
    user.setEditor(editor);
    editor.session().open(file);
  }

  @Efun(
      value = "string ed_start(string file?, int restricted = 0, int screen_lines?)",
      when = "!OLD_ED",
      doc =
          "Opens an editor for this object, and gives its output. A restricted one keeps to its"
              + " file. A second argument other than 1, with no third, is the height of the"
              + " screen.")
  public static LpcString edStart(
      Machine machine, @Nullable String file, long second, @Nullable Long third) {
    LpcObject owner = liveCaller(machine);
    requireNoSession(owner);
    boolean restricted = third != null ? second != 0 : second == RESTRICTED;
    long screenLines = third != null ? third : restricted ? 0 : second;
    ObjectEditor editor = new ObjectEditor(machine, owner, restricted, screenLines);
    // The master has been asked for the settings, and may have done anything.
    requireNoSession(liveCaller(machine));
    owner.attach(editor).session().open(file);
    return editor.takeOutput();
  }

  @Efun(
      value = "string ed_cmd(string line)",
      when = "!OLD_ED",
      doc = "Gives a line to this object's editor, and gives its output.")
  public static LpcString edCmd(Machine machine, LpcString line) {
    ObjectEditor editor = liveCaller(machine).attachment(ObjectEditor.class);
    if (editor == null) {
      throw new LpcError("ed_cmd() called with no ed session active.\n");
    }
    editor.session().accept(line);
    return editor.takeOutput();
  }

  @Efun(
      value = "int query_ed_mode()",
      when = "!OLD_ED",
      doc =
          "What this object's editor awaits: 0 a command, -2 a return to go on with the help, or"
              + " the text of the line with this number. It is -1 if there is no editor.")
  public static long queryEdMode(Machine machine) {
    ObjectEditor editor = machine.current().attachment(ObjectEditor.class);
    return editor == null ? -1 : editor.session().mode();
  }

  @Efun(
      value = "string in_edit(object user = this_object())",
      doc = "The file that an object is editing, or 0.")
  public static @Nullable String inEdit(LpcObject object) {
    User user = User.of(object);
    if (user != null && user.editor() instanceof UserEditor editor) {
      return "/" + editor.session().storage().name();
    }
    ObjectEditor editor = object.attachment(ObjectEditor.class);
    return editor == null ? null : "/" + editor.session().storage().name();
  }

  /** An argument that another follows must be a function's name. */
  private static void requireName(@Nullable Object value, int position, @Nullable Object next) {
    if (value != null && next != null && !(value instanceof LpcString)) {
      throw LpcError.badArgument(position, "ed()", ValueType.STRING.mask(), value);
    }
  }

  private static @Nullable String name(@Nullable Object value) {
    return value instanceof LpcString text ? text.toString() : null;
  }

  private static LpcObject liveCaller(Machine machine) {
    if (machine.current().isDestructed()) {
      throw new LpcError("destructed objects can't use ed.\n");
    }
    return machine.current();
  }

  private static void requireNoSession(LpcObject owner) {
    if (owner.attachment(ObjectEditor.class) != null) {
      throw new LpcError("ed_start() called while an ed session is already started.\n");
    }
  }
}
