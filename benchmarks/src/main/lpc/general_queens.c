// Backtracking with bit masks and recursion.
#include "harness.h"

int place(int all, int columns, int left, int right) {
  int found = 0, free = all & ~(columns | left | right);

  if (columns == all) return 1;
  while (free) {
    int bit = free & -free;

    free ^= bit;
    found += place(all, columns | bit, (left | bit) << 1, (right | bit) >> 1);
  }
  return found;
}

mixed run() { return place((1 << 11) - 1, 0, 0, 0); }
