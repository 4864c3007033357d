package org.lpc2jvm.runtime.internal.efun.ed;

import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Shows lines, with tabs expanded and control characters spelled out. */
final class Printer {
  private static final int DELETE = 0x7f;
  private static final int NUMBER_WIDTH = 5;

  private final Machine machine;
  private final Host host;
  private final Document document;
  private final EditOptions settings;
  private final int screenLines;

  Printer(Machine machine, Host host, Document document, EditOptions settings, int screenLines) {
    this.machine = machine;
    this.host = host;
    this.document = document;
    this.settings = settings;
    this.screenLines = screenLines;
  }

  void printCurrent() {
    print(Range.of(document.current()));
  }

  void print(Range range) {
    print(range.first(), range.last(), settings.isOn(EditOptions.Option.LIST));
  }

  /** Prints with a {@code $} at the end of each line. */
  void list(Range range) {
    print(range.first(), range.last(), true);
  }

  /** The {@code z} command, or with {@code tall} the {@code Z} command. */
  void scroll(int line, boolean tall, LineCursor input) {
    long step = screenLines + (tall ? 3L : -2L);
    long half = screenLines / 2;
    boolean ends = settings.isOn(EditOptions.Option.LIST);
    if (input.take('.')) {
      print(line - half - (tall ? 2 : 0), line + half + (tall ? 2 : -1), ends);
    } else if (input.peek() == '-') {
      long first = Math.max(1, line - step * input.takeAll('-'));
      print(first, first + step, ends);
    } else if (input.atEnd() || input.take('+')) {
      long first = line + step * input.takeAll('+');
      print(first, first + step, ends);
    }
  }

  /** Prints as much of a range as exists, and moves to the end of that. */
  private void print(long from, long to, boolean markEnds) {
    int last = (int) Math.min(to, document.size());
    if (to < 1 || last == 0) {
      return;
    }
    boolean started = false;
    for (long line = Math.max(from, 1); line <= last; line++) {
      machine.poll();
      LpcString shown = format((int) line, markEnds);
      // FluffOS leaves out the empty lines that a listing starts with.
      started |= shown.byteLength() > 1 || line == last;
      if (started) {
        host.show(shown);
      }
    }
    document.moveTo(last);
  }

  private LpcString format(int line, boolean markEnd) {
    StringMaker shown = new StringMaker(Document.MAX_BYTES);
    if (settings.isOn(EditOptions.Option.NUMBER)) {
      String number = Integer.toString(line);
      shown.repeat(' ', Math.max(0, 3 - number.length())).add(number);
      shown.repeat(' ', Math.max(1, NUMBER_WIDTH - shown.length()));
    }
    LpcString text = document.text(line);
    for (int i = 0; i < text.byteLength(); i++) {
      int code = text.byteAt(i);
      if (code == '\t') {
        shown.repeat(' ', settings.nextTabStop(shown.length()) - shown.length());
      } else if (code < ' ' || code == DELETE) {
        shown.addByte('^').addByte(code ^ '@');
      } else {
        shown.addByte(code);
      }
    }
    return shown.add(markEnd ? "$\n" : "\n").build();
  }
}
