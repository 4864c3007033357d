// not FluffOS: it breaks inside a code or a character on a line that is already too long
// A word that moves to the next line and does not fit beside the indent. colour.h explains the records.
#define ANY_PADDING
#include "colour.h"

int main() {
  seed(105);
  for (int i = 0; i < 120; i++)
    record("x " + prose(2, 10, ({ " ", "\n", "\t" }), 5, i < 60 ? 0 : ({ "é", "中", "e\u0301" })), either_sign(between(6, 9)), between(3, 6));
  return 0;
}
