// Wrapping ASCII that has no codes. colour.h explains the records.
#include "colour.h"

int main() {
  seed(101);
  write("# Widths and indents\n");
  foreach (int width in ({ 0, 1, 2, 3, 4, 5, 6, 8, 20, -1, -2, -3, -5, -8 }))
    foreach (int indent in ({ 0, 1, 2, 4, 9, -1 }))
      foreach (string text in ({ "ab cd ef gh", "abcdefghij", "ab\ncd\n" })) record(text, width, indent);
  write("# Every short text\n");
  for (int size = 0; size <= 4; size++)
    foreach (string text in every(({ "x", " ", "\n" }), size)) {
      record(text, 2, 0);
      record(text, -3, 1);
    }
  write("# Words\n");
  for (int i = 0; i < 150; i++) record(prose(5, 7, ({ " " })), between(3, 12), 0);
  write("# Words with an indent\n");
  for (int i = 0; i < 200; i++) record(prose(5, 7, ({ " " })), between(4, 12), between(1, 5));
  write("# Runs of spaces\n");
  for (int i = 0; i < 200; i++)
    record(prose(4, 5, ({ " ", "  ", "   ", "       " })), either_sign(between(3, 10)), between(0, 3));
  write("# Newlines\n");
  for (int i = 0; i < 250; i++)
    record(prose(5, 7, ({ " ", " ", "  ", "\n", "\n", "\n\n", " \n", "\n  ", "-" })), either_sign(between(3, 10)), between(0, 4));
  return 0;
}
