// A table for each item of an array. table.h explains the records.
#include "table.h"

int main() {
  seed(208);
  // No precision: FluffOS lets one table of an array lower it for the next.
  for (int i = 0; i < 100; i++)
    record("%@" + pick(alignments) + "#" + between(4, 16) + "s|", map(allocate(between(0, 3)), (: items(5, 1, 3) :)));
  return 0;
}
