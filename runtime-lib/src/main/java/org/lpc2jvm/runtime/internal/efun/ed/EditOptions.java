package org.lpc2jvm.runtime.internal.efun.ed;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** What {@code set} controls. The master keeps it for a user as one number. */
final class EditOptions {
  private static final int SHIFT_WIDTH_MASK = 0xf;
  private static final int LONGEST_NAME = 15;

  enum Option {
    NUMBER(0x10),
    LIST(0x20),
    PRINT(0x40),
    EIGHTBIT(0x80),
    AUTOINDENT(0x100),
    EXCOMPATIBLE(0x200),
    DPRINT(0x400),
    VERBOSE(0x800);

    private final int bit;

    Option(int bit) {
      this.bit = bit;
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Machine machine;
  private final Host host;
  private final Set<Option> options = EnumSet.of(Option.EIGHTBIT);
  private final int tabWidth;
  private int shiftWidth;

  EditOptions(Machine machine, Host host) {
    this.machine = machine;
    this.host = host;
    tabWidth = buildOption("ED_TAB_WIDTH", 8);
    shiftWidth = buildOption("ED_INDENT_SPACES", 4);
    if (Driver.of(machine).master().apply("retrieve_ed_setup", host.editor()) instanceof Long saved
        && saved != 0) {
      shiftWidth = (int) (saved & SHIFT_WIDTH_MASK);
      for (Option option : Option.values()) {
        set(option, (saved & option.bit) != 0);
      }
    }
  }

  boolean isOn(Option option) {
    return options.contains(option);
  }

  int shiftWidth() {
    return shiftWidth;
  }

  int tabWidth() {
    return tabWidth;
  }

  int nextTabStop(int column) {
    return column + tabWidth - column % tabWidth;
  }

  /** Steps over the blanks at the start of a line, and gives their width. */
  int skipIndent(LineCursor line) {
    int width = 0;
    while (line.atBlank()) {
      width = line.next() == ' ' ? width + 1 : nextTabStop(width);
    }
    return width;
  }

  void toggleNumbers() {
    set(Option.NUMBER, !isOn(Option.NUMBER));
    host.show("number " + state(Option.NUMBER) + ", list " + state(Option.LIST) + "\n");
  }

  /** Carries out what follows the word {@code set}. */
  void command(LineCursor input, boolean restricted) {
    if (input.atEnd()) {
      showAll();
      return;
    }
    String word = input.word().toString();
    for (Option option : Option.values()) {
      if (word.equals(option.word()) || word.equals("no" + option.word())) {
        set(option, word.equals(option.word()));
        return;
      }
    }
    input.skipBlanks();
    if (word.length() > LONGEST_NAME) {
      host.show("Too long argument to 'set'!\n");
    } else if (word.equals("shiftwidth") && input.atDigit()) {
      shiftWidth = input.next() - '0';
    } else {
      Failure.BAD_SETTING.raiseIf(!word.equals("save") || restricted || !save());
    }
  }

  private boolean save() {
    long packed = shiftWidth;
    for (Option option : options) {
      packed |= option.bit;
    }
    return Driver.of(machine).master().approves("save_ed_setup", host.editor(), packed);
  }

  private void showAll() {
    StringBuilder text = new StringBuilder("ed version 6.1\n");
    for (Option option : Option.values()) {
      text.append(option.word()).append(':').append(state(option)).append(' ');
    }
    host.show(text + "\nshiftwidth:" + shiftWidth + "\n");
  }

  private String state(Option option) {
    return isOn(option) ? "on" : "off";
  }

  private void set(Option option, boolean on) {
    if (on) {
      options.add(option);
    } else {
      options.remove(option);
    }
  }

  private int buildOption(String name, int otherwise) {
    String value = machine.config().options().getOrDefault(name, "").strip();
    return value.matches("[1-9][0-9]?") ? Integer.parseInt(value) : otherwise;
  }
}
