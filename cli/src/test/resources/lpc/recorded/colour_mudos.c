// flags: --dialect mudos --encoding UTF-8
// not FluffOS: it has no dialect in which each byte is a column
// colour.h explains the records.
#define BYTES
#define ANY_PADDING
#include "colour.h"

int main() {
  seed(106);
  for (int i = 0; i < 100; i++) {
    string text = prose(3, 4, ({ " ", " ", "  ", "\n", "\t" }), 8, ({ "é", "中", "z" }));
    record(text, either_sign(between(3, 12)), between(0, 3));
  }
  return 0;
}
