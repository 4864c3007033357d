// not FluffOS: it may crash when it pads a full line, or one cut before a wide character
// colour.h explains the records.
#define ANY_PADDING
#include "colour.h"

int main() {
  seed(107);
  for (int width = 1; width < 20; width++)
    foreach (string text in ({ "abc def gh", "ab\tcd efghijk", "ab\t\tcd ef", "a一二三四 五" })) record(text, -width, 0);
  for (int i = 0; i < 180; i++)
    record(prose(4, 5, ({ " ", " ", "  ", "\t", "\n" }), 9, i < 120 ? 0 : ({ "é", "中" })), -between(5, 14), between(0, 2));
  return 0;
}
