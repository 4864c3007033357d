// flags: --config table_ansi.cfg --root .
// Tables when colours are measured like other text. table.h explains the records.
// On FluffOS, give the last line of table_ansi.cfg to on-fluffos.
#include "table.h"

int main() {
  seed(207);
  for (int i = 0; i < 80; i++) record(directive("", 8, 36) + "|", items(6, 1, 3, ({ "\e[31m", "\e[0m", "z" })));
  return 0;
}
