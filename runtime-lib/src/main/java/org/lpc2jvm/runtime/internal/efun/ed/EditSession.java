package org.lpc2jvm.runtime.internal.efun.ed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.file.MudPath;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** One run of the editor: takes lines, and carries out the commands among them. */
final class EditSession {
  private static final LpcString END_OF_TEXT = LpcString.of(".");

  private final Machine machine;
  private final Host host;
  private final boolean restricted;
  private final Document document = new Document();
  private final EditOptions settings;
  private final Patterns patterns;
  private final LineAddresses addresses;
  private final Printer printer;
  private final Storage storage;
  private final Help help;

  private @Nullable TextEntry entry;

  /** Whether the command in hand is being run by {@code g} or {@code v}. */
  private boolean inGlobal;

  /** A {@code restricted} session reaches no file but the one that it opens. */
  EditSession(Machine machine, Host host, boolean restricted, long screenLines) {
    this.machine = machine;
    this.host = host;
    this.restricted = restricted;
    int height = (int) Math.max(2, Math.min(screenLines, Integer.MAX_VALUE));
    settings = new EditOptions(machine, host);
    patterns = new Patterns(host, settings);
    addresses = new LineAddresses(machine, document, patterns);
    printer = new Printer(machine, host, document, settings, height);
    storage = new Storage(machine, host, document, settings, restricted);
    help = new Help(host, restricted, height - 1);
  }

  Storage storage() {
    return storage;
  }

  boolean isEnteringText() {
    return entry != null;
  }

  /** What {@code query_ed_mode} gives. */
  long mode() {
    if (help.hasMore()) {
      return -2;
    }
    return isEnteringText() ? document.current() + 1 : 0;
  }

  void open(@Nullable String path) {
    reporting(() -> storage.open(path));
  }

  void accept(LpcString line) {
    reporting(() -> interpret(line));
  }

  private void reporting(Runnable action) {
    try {
      action.run();
    } catch (Failure.Raised failure) {
      host.show(failure.getMessage() + "\n");
    }
  }

  private void interpret(LpcString line) {
    if (help.hasMore()) {
      help.showMore();
    } else if (entry == null) {
      LineCursor input = new LineCursor(line);
      LineAddresses.Given given = addresses.readAll(input);
      inGlobal = input.peek() == 'g' || input.peek() == 'v';
      if (inGlobal) {
        global(given, input);
      } else {
        run(given, input);
      }
    } else if (line.equals(END_OF_TEXT)) {
      entry = null;
    } else {
      entry.add(line);
    }
  }

  private void run(LineAddresses.Given given, LineCursor input) {
    int command = input.next();
    switch (command) {
      case LineCursor.END -> goTo(given);
      case '=' -> host.show(given.range().last() + "\n");
      case 'a', 'o', 'A', 'i', 'O' -> enterText(command, given, input);
      case 'c' -> change(lines(given, input));
      case 'd' -> delete(lines(given, input));
      case 'j' -> join(given, input);
      case 'k' -> mark(given, input);
      case 'l' -> printer.list(lines(given, input));
      case 'p', 'P' -> printer.print(lines(given, input));
      case 'z', 'Z' -> printer.scroll(given.or(here()).first(), command == 'Z', input);
      case 'm' -> move(given, input);
      case 't' -> copy(given, input);
      case 'n' -> {
        input.requireEnd();
        settings.toggleNumbers();
      }
      case 's' -> {
        if (input.take('e')) {
          set(input);
        } else {
          substitute(given, new SubstituteCommand(machine, patterns, input));
        }
      }
      case 'I' -> indent(given, input);
      case 'h', 'H' -> help.show(input.rest().toString());
      case 'e', 'E', 'f', 'r' -> readFile(command, given, input);
      case 'w', 'W' -> write(given, input, command == 'W');
      case 'x' -> saveAndQuit(given, input);
      case 'q', 'Q' -> {
        Failure.UNSAVED.raiseIf(command == 'q' && document.isChanged());
        Failure.SYNTAX.raiseIf(!input.atEnd() || inGlobal);
        given.requireNone();
        quit();
      }
      default -> throw Failure.UNKNOWN_COMMAND.raised();
    }
  }

  private Range here() {
    return Range.of(document.current());
  }

  private Range everything() {
    return new Range(1, document.size());
  }

  /** The lines for a command that takes no argument. */
  private Range lines(LineAddresses.Given given, LineCursor input) {
    input.requireEnd();
    return given.or(here());
  }

  private void global(LineAddresses.Given given, LineCursor input) {
    Range range = given.or(everything());
    boolean wanted = input.next() == 'g';
    int delimiter = input.peek();
    Failure.OTHER.raiseIf(delimiter <= ' ');
    Patterns.Pattern pattern = patterns.read(input);
    input.take(delimiter);
    for (int line = 1; line <= document.size(); line++) {
      machine.poll();
      document.select(
          line,
          pattern != null
              && range.contains(line)
              && wanted == (pattern.regex().find(document.text(line), 0, machine) != null));
    }
    while (document.moveToSelected()) {
      machine.poll();
      LineCursor command = new LineCursor(input.rest());
      run(addresses.readAll(command), command);
    }
  }

  private void goTo(LineAddresses.Given given) {
    if (given.count() > 1) {
      printer.print(given.or(here()));
      return;
    }
    Failure.END_OF_FILE.raiseIf(given.count() == 0 && document.current() == document.size());
    document.moveTo(given.count() == 0 ? document.current() + 1 : given.single());
    if (!inGlobal) {
      printer.printCurrent();
    }
  }

  private void enterText(int command, LineAddresses.Given given, LineCursor input) {
    input.requireEnd();
    int line = given.single();
    Failure.SYNTAX.raiseIf(inGlobal);
    boolean before = command == 'i' || command == 'O';
    document.moveTo(before ? document.neighbour(line, -1) : line);
    startEntry(
        settings.isOn(EditOptions.Option.AUTOINDENT) != (command == 'A'), document.text(line));
  }

  private void change(Range range) {
    Failure.SYNTAX.raiseIf(inGlobal);
    LpcString model = document.text(range.first());
    document.replace(range, List.of());
    startEntry(settings.isOn(EditOptions.Option.AUTOINDENT), model);
  }

  private void startEntry(boolean autoIndent, LpcString model) {
    document.setChanged(true);
    entry = new TextEntry(host, document, settings, autoIndent, model);
    entry.prompt(document.current() + 1);
  }

  private void delete(Range range) {
    document.replace(range, List.of());
    document.moveTo(Math.min(range.first(), document.size()));
    if (settings.isOn(EditOptions.Option.DPRINT)) {
      printer.printCurrent();
    }
  }

  private void join(LineAddresses.Given given, LineCursor input) {
    Range range =
        given.count() > 0 ? given.range() : new Range(document.current(), document.current() + 1);
    Failure.SYNTAX.raiseIf(!input.atEnd() || !range.isValid());
    Failure.BAD_RANGE.raiseIf(range.last() > document.size());
    if (range.first() < range.last()) {
      StringMaker joined = machine.newString();
      document.texts(range).forEach(joined::add);
      document.replace(range, List.of(joined.build()));
    }
    document.moveTo(range.first());
  }

  private void mark(LineAddresses.Given given, LineCursor input) {
    input.skipBlanks();
    int letter = input.next();
    Failure.BAD_MARK.raiseIf(letter < 'a' || letter > 'z');
    input.requireEndOfWord();
    document.setMark(letter, given.range().first());
  }

  private void move(LineAddresses.Given given, LineCursor input) {
    int after = addresses.readOne(input);
    Failure.OTHER.raiseIf(after == LineAddresses.NONE);
    Failure.BAD_LINE.raiseIf(after > document.size());
    Range range = given.or(here());
    Failure.BAD_RANGE.raiseIf(range.contains(after));
    document.move(range, after);
  }

  private void copy(LineAddresses.Given given, LineCursor input) {
    int after;
    try {
      after = addresses.readOne(input);
    } catch (Failure.Raised nowhere) {
      after = LineAddresses.NONE;
    }
    Failure.BAD_DESTINATION.raiseIf(after == LineAddresses.NONE || after > document.size());
    document.insert(after, document.texts(given.or(here())));
  }

  private void set(LineCursor input) {
    if (!input.take('t')) {
      input.requireEndOfWord();
    }
    settings.command(input, restricted);
  }

  private void substitute(LineAddresses.Given given, SubstituteCommand substitution) {
    Range range = given.or(here());
    int changed = 0;
    document.moveTo(range.first() - 1);
    for (int left = range.last() - range.first(); left >= 0; left--) {
      machine.poll();
      document.moveTo(document.current() + 1);
      LpcString replaced = substitution.apply(document.text(document.current()));
      if (replaced != null) {
        document.replace(here(), Document.split(replaced));
        changed++;
        if (substitution.prints()) {
          printer.printCurrent();
        }
      }
    }
    Failure.NOT_SUBSTITUTED.raiseIf(changed == 0 && !substitution.isGlobal());
    if (changed == 1 && settings.isOn(EditOptions.Option.PRINT)) {
      printer.printCurrent();
    }
  }

  private void indent(LineAddresses.Given given, LineCursor input) {
    given.requireNone();
    input.requireEnd();
    host.show("Indenting entire code...\n");
    document.setChanged(true);
    Indenter indenter = new Indenter(machine, settings);
    for (int line = 1; line <= document.size(); line++) {
      machine.poll();
      document.replace(Range.of(line), List.of(indenter.indent(document.text(line))));
      if (indenter.isInBrokenString()) {
        host.show("Unterminated string in line " + line + "\nIndentation halted.\n");
        return;
      }
    }
    host.show("Indentation complete.\n");
  }

  private void readFile(int command, LineAddresses.Given given, LineCursor input) {
    Failure.RESTRICTED.raiseIf(restricted);
    if (command == 'r') {
      int after = given.count() == 0 ? document.size() : given.single();
      List<LpcString> lines = storage.read(storage.resolve(input, false));
      if (lines == null) {
        throw Failure.OTHER.raised();
      }
      document.insert(Math.min(after, document.size()), lines);
      return;
    }
    given.requireNone();
    if (command == 'f') {
      storage.showOrRename(input);
    } else {
      Failure.UNSAVED.raiseIf(command == 'e' && document.isChanged());
      storage.edit(storage.resolve(input, false));
    }
  }

  private void write(LineAddresses.Given given, LineCursor input, boolean append) {
    Failure.RESTRICTED.raiseIf(restricted && !input.atEnd());
    MudPath file = storage.resolve(input, true);
    Failure.OTHER.raiseIf(!storage.write(file, given.or(everything()), append));
    document.setChanged(false);
  }

  private void saveAndQuit(LineAddresses.Given given, LineCursor input) {
    given.requireNone();
    Failure.SYNTAX.raiseIf(!input.atEnd() || inGlobal);
    Failure.SYNTAX.raiseIf(!storage.write(storage.resolve(input, true), everything(), false));
    quit();
  }

  private void quit() {
    host.show("Exit from ed.\n");
    host.close();
  }
}
