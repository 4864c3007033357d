// not FluffOS: it gives colours room in a cut item, and lets one table of an array lower the precision for the next
// table.h explains the records.
#include "table.h"

int main() {
  seed(205);
  for (int i = 0; i < 40; i++) record(directive("", 3, 8) + "|", items(4, 3, 7, ({ "\e[31m", "\e[0m", "z" })));
  for (int i = 0; i < 20; i++) record("%@-#12." + between(2, 4) + "s|", ({ alphabet(between(1, 2)), alphabet(between(3, 7)) }));
  return 0;
}
