// flags: --dialect mudos --encoding UTF-8
// not FluffOS: it has no dialect in which each byte is a column
// table.h explains the records.
#define BYTES
#include "table.h"

int main() {
  seed(206);
  for (int i = 0; i < 100; i++)
    record(directive(pick(({ "", "'.'" })), 4, 24) + "|", items(6, 0, 3, ({ "é", "中", "\t", "\e[1m" })));
  return 0;
}
