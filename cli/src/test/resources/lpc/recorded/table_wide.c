// Tables of text beyond ASCII, controls and colours. table.h explains the records.
#include "table.h"

string *others = ({ "é", "ж", "中", "文", "😀", "e\u0301" });

int main() {
  seed(204);
  write("# Wide items in narrow columns\n");
  for (int width = 1; width <= 14; width++) {
    record("%-#'.'" + width + ".2s|", "一二三\na一二\nb\n四");
    record("%-#'.'" + width + "s|", "一二\nab\n三\nc");
  }
  write("# Mixed\n");
  for (int i = 0; i < 300; i++)
    record(directive(pick(({ "", "", "'.'", "'·'", "'＊'" })), 5, 26) + "|", items(7, 1, 4, others));
  write("# Spaces and controls\n");
  for (int i = 0; i < 80; i++) record(directive("'.'", 10, 26) + "|", items(6, 1, 3, ({ " ", " ", "\t", "\b" })));
  // No item is cut: FluffOS gives colours room when it cuts.
  write("# Colours\n");
  for (int i = 0; i < 80; i++) record(directive("", 20, 30) + "|", items(6, 1, 3, ({ "\e[31m", "\e[0m" })));
  return 0;
}
