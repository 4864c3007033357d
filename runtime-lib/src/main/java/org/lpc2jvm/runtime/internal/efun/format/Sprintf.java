package org.lpc2jvm.runtime.internal.efun.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.op.MappingOrder;
import org.lpc2jvm.runtime.internal.value.Decimal;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.ObjectValue;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.value.Text;
import org.lpc2jvm.runtime.internal.value.UnicodeTable;
import org.lpc2jvm.runtime.internal.value.ValuePrinter;
import org.lpc2jvm.runtime.internal.value.Values;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** One run of {@code sprintf}. */
public final class Sprintf {
  private static final String BAD_CHARACTER =
      "Incorrect argument to type %c, must be valid UTF8 char.";

  private final Machine machine;
  private final Object[] arguments;
  private final Page page;

  /** The columns and tables of this line that have lines left, or null if there are none. */
  private @Nullable List<Block> unfinished;

  private int width;
  private int precision;

  /** The columns shown in this directive's last table, or 0 before its first. */
  private int tableColumns;

  private Sprintf(Machine machine, Object[] arguments, int expected) {
    this.machine = machine;
    this.arguments = arguments;
    this.page = new Page(machine, expected);
  }

  /** The text that {@code sprintf(format, arguments...)} gives. */
  public static LpcString format(Machine machine, LpcString format, Object... arguments) {
    PrintFormat parsed = PrintFormat.of(machine, format);
    Sprintf run = new Sprintf(machine, arguments, parsed.expectedLength());
    for (PrintField field : parsed.fields) {
      run.addPlain(field.lead);
      run.addField(field);
    }
    run.addPlain(parsed.tail);
    if (run.unfinished != null) {
      run.finishBlocks(run.unfinished, false);
    }
    parsed.noteLength(run.page.out.length());
    return run.page.out.build();
  }

  private void addPlain(LpcString text) {
    int from = 0;
    if (unfinished != null && text.indexOf('\n', 0) >= 0) {
      int newline = text.indexOf('\n', 0);
      page.add(text, 0, newline);
      finishBlocks(unfinished, true);
      from = newline + 1;
    }
    page.add(text, from, text.byteLength());
  }

  private void finishBlocks(List<Block> started, boolean endsWithNewline) {
    unfinished = null;
    boolean endsParagraph = false;
    List<Block> blocks = started;
    while (!blocks.isEmpty()) {
      page.repeat('\n', 1);
      List<Block> longer = new ArrayList<>(blocks.size());
      for (int i = 0; i < blocks.size(); i++) {
        Block block = blocks.get(i);
        page.repeat(' ', block.indent - page.position());
        boolean more = block.addLine(i + 1 < blocks.size());
        if (more) {
          longer.add(block);
        }
        if (block instanceof Block.Column column) {
          endsParagraph = !more && column.atParagraph();
        }
      }
      blocks = longer;
    }
    page.repeat('\n', (endsWithNewline ? 1 : 0) + (endsParagraph ? 1 : 0));
  }

  private Object nextArgument() {
    if (++page.argument >= arguments.length) {
      throw page.error("More arguments specified than passed.");
    }
    return Values.live(arguments[page.argument]);
  }

  private void addField(PrintField field) {
    width = field.width;
    precision = field.precision;
    tableColumns = 0;
    if (field.stars > 0) {
      takeSizes(field);
    }
    Object value = nextArgument();
    if (field.fault != null) {
      throw page.error(field.fault);
    }
    if (precision < 0) {
      throw page.error("Expected precision not found.");
    }
    if (field.eachItem) {
      addItems(field, value);
    } else {
      addValue(field, field.type, value, !field.endsLine);
    }
  }

  private void takeSizes(PrintField field) {
    for (int star = 0; star < field.stars; star++) {
      Object size = nextArgument();
      if (!Values.isInt(size)) {
        throw page.error("Incorrect argument type to *.");
      }
      int number = (int) Math.max(-1, Math.min(Integer.MAX_VALUE, Values.asLong(size)));
      if (star == field.widthStar) {
        number = Math.max(0, number);
        width = number;
      }
      if (star == field.precisionStar) {
        precision = number;
      }
    }
  }

  private void addItems(PrintField field, Object value) {
    if (!(value instanceof LpcArray items)) {
      throw page.error("Array expected.");
    }
    for (int i = 0; i < items.size(); i++) {
      machine.poll();
      // As in FluffOS, %@O shows only its first item as %O does.
      int type = field.type == 'O' && i > 0 ? 's' : field.type;
      addValue(field, type, items.get(i), !field.endsLine || i + 1 < items.size());
    }
  }

  private void addValue(PrintField field, int type, Object value, boolean followed) {
    switch (type) {
      case 's' -> addText(field, value instanceof LpcString text ? text : zero(value), followed);
      case 'O' -> addText(field, describe(value), followed);
      case 'c' -> addWhole(field, character(value));
      case 0 -> throw page.error("Error in format string.");
      default -> addNumber(field, type, value);
    }
  }

  private LpcString zero(Object value) {
    if (!Values.isZero(value)) {
      throw page.error("Incorrect argument to type %s.");
    }
    return LpcString.of(0);
  }

  private void addNumber(PrintField field, int type, Object value) {
    if (type == 'd'
        && value instanceof Long number
        && number >= 0
        && precision == 0
        && field.sign() == 0) {
      int after = width == 0 ? 0 : page.padBefore(field, width - Decimal.length(number));
      page.out.add(number);
      page.pad(field, after, false);
    } else {
      addWhole(field, PrintedNumbers.of(value, type, field.sign(), precision));
    }
  }

  private void addWhole(PrintField field, LpcString text) {
    page.addAligned(text, 0, text.byteLength(), field, width, true);
  }

  private void addText(PrintField field, LpcString text, boolean followed) {
    if (field.column || field.table) {
      startBlock(field, text, followed);
      return;
    }
    int end = text.byteLength();
    if (precision > 0) {
      boolean plain = Ruler.isPlain(text, 0, (int) Math.min(end, precision + 1L));
      end = plain ? Math.min(end, precision) : page.ruler().fit(text, 0, end, precision);
    }
    page.addAligned(text, 0, end, field, width, true);
  }

  private void startBlock(PrintField field, LpcString text, boolean followed) {
    if (width == 0) {
      throw page.error("Column/table mode requires a field size.");
    }
    Block block =
        field.column
            ? new Block.Column(page, field, text, width, precision)
            : newTable(field, text);
    if (block.addLine(field.column && followed)) {
      if (unfinished == null) {
        unfinished = new ArrayList<>();
      }
      unfinished.add(block);
    } else if (field.endsFormat && block instanceof Block.Column column && column.atParagraph()) {
      page.repeat('\n', 1);
    }
  }

  private PrintedTable newTable(PrintField field, LpcString text) {
    // As in FluffOS, %@# with no precision takes one from the table before.
    PrintedTable table =
        new PrintedTable(page, field, text, width, precision > 0 ? precision : tableColumns);
    tableColumns = table.columns();
    return table;
  }

  private LpcString character(Object value) {
    Text text = machine.text();
    long code = Values.asLong(value);
    if (text == Text.BYTES && Values.isInt(value) && !text.isCharacter(code)) {
      return LpcString.EMPTY;
    }
    if (!text.isCharacter(code)
        || (text == Text.GRAPHEMES && code >= 0x80 && !UnicodeTable.of((int) code).assigned())) {
      throw page.error(BAD_CHARACTER);
    }
    return text.character((int) code);
  }

  private LpcString describe(Object value) {
    StringMaker out = machine.newString();
    new ValuePrinter(out, this::objectName, entries -> MappingOrder.printed(entries, machine))
        .add(value);
    return out.build();
  }

  private String objectName(ObjectValue object) {
    String name = object.name();
    Object title = Driver.of(machine).master().safeApply("object_name", object);
    return title instanceof LpcString ? name + " (\"" + title + "\")" : name;
  }
}
