// Conway's game of life on nested arrays.
#include "harness.h"

#define SIDE 48

int neighbours(mixed *grid, int y, int x) {
  int count;

  for (int dy = -1; dy <= 1; dy++)
    for (int dx = -1; dx <= 1; dx++)
      if (dx || dy) count += grid[(y + dy + SIDE) % SIDE][(x + dx + SIDE) % SIDE];
  return count;
}

mixed run() {
  mixed *grid = allocate(SIDE, (: allocate(SIDE) :));
  int sum, x, y;

  for (y = 0; y < SIDE; y++)
    for (x = 0; x < SIDE; x++) grid[y][x] = (x * x + y * 7) % 5 < 2;
  for (int step = 0; step < 12; step++) {
    mixed *next = allocate(SIDE, (: allocate(SIDE) :));

    for (y = 0; y < SIDE; y++)
      for (x = 0; x < SIDE; x++) {
        int around = neighbours(grid, y, x);

        next[y][x] = around == 3 || (around == 2 && grid[y][x]);
        sum += next[y][x];
      }
    grid = next;
  }
  return sum;
}
