// Tables with empty items. table.h explains the records.
#include "table.h"

int main() {
  seed(202);
  write("# Every short text\n");
  for (int size = 0; size <= 5; size++)
    foreach (string text in every(({ "x", "\n" }), size))
      foreach (string format in ({ "%-#'.'3s|", "%-#'.'9s|", "%#6.1s|", "%#6.2s|", "%#6.3s|" })) record(format, text);
  write("# Mixed\n");
  for (int i = 0; i < 350; i++) record(directive(one_in(2) ? "'.'" : "", 2, 18) + "|", items(10, 0, 2));
  return 0;
}
