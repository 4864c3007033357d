// Wrapping text with tabs and other controls. colour.h explains the records.
#include "colour.h"

int main() {
  seed(102);
  write("# The width of a tab, shown by the padding\n");
  for (int before = 0; before < 18; before++) record(repeat_string("x", before) + "\ty\n", -30, 0);
  write("# A tab near the end of a line\n");
  for (int width = 2; width < 20; width++)
    foreach (string text in ({ "\tab", "ab\tcd", "ab\t\tcd ef", "ab cdefg\thi\n" })) record(text, -width, 0);
  write("# Tabs\n");
  for (int i = 0; i < 250; i++)
    record(prose(5, 6, ({ " ", "\t", "\t", "\t\t", " \t", "\t ", "\n" })), either_sign(between(4, 24)), between(0, 3));
  write("# Other controls\n");
  for (int i = 0; i < 80; i++)
    record(prose(4, 4, ({ " ", " ", "\r\n", "\r", "\b", "\e[1m" })), either_sign(between(4, 12)), between(0, 2));
  return 0;
}
