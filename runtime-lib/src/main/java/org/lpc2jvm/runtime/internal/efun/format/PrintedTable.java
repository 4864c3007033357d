package org.lpc2jvm.runtime.internal.efun.format;

import org.lpc2jvm.runtime.internal.value.LpcString;

/** {@code %#}: the lines of a text as items, which run down one column and then the next. */
final class PrintedTable extends Block {
  /** The room that an item is allowed beyond its own width, when the columns are counted. */
  private static final int GUTTER = 2;

  /** The offset of each item, and last where one more would start. */
  private final int[] starts;

  private final int width;
  private final int rows;
  private final int columns;
  private final int cellWidth;
  private int row;

  /** A {@code precision} of 0 leaves the number of columns to the width. */
  PrintedTable(Page page, PrintField field, LpcString text, int width, int precision) {
    super(page, field, text);
    this.starts = itemStarts(text);
    this.width = width;
    int items = items();
    int shares = precision > 0 ? precision : Math.max(1, width / (widestItem() + GUTTER));
    this.rows = divideUp(items, shares);
    if (precision == 0 && items > shares) {
      shares = divideUp(items, rows);
    }
    this.columns = Math.min(shares, items);
    this.cellWidth = width / shares;
  }

  /** How many columns are shown. */
  int columns() {
    return columns;
  }

  @Override
  boolean addLine(boolean followed) {
    boolean padsAll = field.pad != null;
    int cells = cellsIn(row);
    for (int column = 0; column < cells; column++) {
      addCell(column * rows + row, padsAll || followed || column < columns - 1);
    }
    if (padsAll) {
      for (int column = cells; column < columns; column++) {
        page.pad(field, cellWidth, true);
      }
      page.pad(field, width - columns * cellWidth, false);
    }
    row++;
    return row < rows && cellsIn(row) > 0;
  }

  private int cellsIn(int index) {
    if (index == 0) {
      // A column that the items do not reach still has an empty one at its top.
      return columns;
    }
    int cells = divideUp(items() - index, rows);
    if (index == rows - 1 && columns > 1) {
      // As in FluffOS, an empty item in the bottom row ends the table.
      for (int column = 0; column < cells; column++) {
        if (isEmpty(column * rows + index)) {
          return column;
        }
      }
    }
    return cells;
  }

  private void addCell(int item, boolean padsRight) {
    int from = 0;
    int to = 0;
    if (item < items()) {
      from = starts[item];
      to =
          widthOf(item) > cellWidth
              ? page.ruler().fit(text, from, end(item), cellWidth)
              : end(item);
    }
    page.addAligned(text, from, to, field, cellWidth, padsRight);
  }

  private int items() {
    return starts.length - 1;
  }

  private int end(int item) {
    return starts[item + 1] - 1;
  }

  private boolean isEmpty(int item) {
    return starts[item] == end(item);
  }

  private int widthOf(int item) {
    return page.width(text, starts[item], end(item));
  }

  private int widestItem() {
    int widest = 0;
    for (int item = 0; item < items(); item++) {
      widest = Math.max(widest, widthOf(item));
    }
    return widest;
  }

  private static int[] itemStarts(LpcString text) {
    int length = text.byteLength();
    int end = length > 0 && text.byteAt(length - 1) == '\n' ? length - 1 : length;
    int items = 1;
    for (int at = 0; at < end; at++) {
      items += text.byteAt(at) == '\n' ? 1 : 0;
    }
    int[] starts = new int[items + 1];
    for (int item = 1; item < items; item++) {
      starts[item] = text.indexOf('\n', starts[item - 1]) + 1;
    }
    starts[items] = end + 1;
    return starts;
  }

  private static int divideUp(int dividend, int divisor) {
    return -Math.floorDiv(-dividend, divisor);
  }
}
