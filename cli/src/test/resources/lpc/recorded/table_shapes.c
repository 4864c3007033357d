// How many rows and columns a table has, and how wide they are. table.h explains the records.
#include "table.h"

int main() {
  seed(201);
  write("# The width chooses the columns\n");
  foreach (int width in ({ 1, 2, 3, 5, 6, 8, 9, 11, 12, 15, 17, 18, 21, 24, 30 }))
    for (int count = 1; count <= 17; count++) record("%-#'.'" + width + "s", alphabet(count));
  write("# The precision gives the columns\n");
  foreach (int width in ({ 3, 12, 17 }))
    for (int columns = 1; columns <= 6; columns++)
      for (int count = 1; count <= 10; count++) {
        record("%-#" + width + "." + columns + "s|", alphabet(count));
        if (width == 17) record("%#'.'17." + columns + "s|", alphabet(count));
      }
  write("# Items of many lengths\n");
  for (int i = 0; i < 300; i++) record(directive("", 1, 28) + pick(({ "", "|", "\n" })), items(8, 1, 6));
  write("# Padding\n");
  for (int i = 0; i < 250; i++) record(directive(pick(pads), 1, 28) + pick(({ "", "|", "\n" })), items(8, 1, 5));
  return 0;
}
