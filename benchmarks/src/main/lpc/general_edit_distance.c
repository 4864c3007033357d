// Dynamic programming over the characters of two strings.
#include "harness.h"

int smallest(int a, int b, int c) { return a < b ? (a < c ? a : c) : (b < c ? b : c); }

int edit_distance(string from, string to) {
  int *above = allocate(strlen(to) + 1);

  for (int j = 0; j <= strlen(to); j++) above[j] = j;
  for (int i = 1; i <= strlen(from); i++) {
    int *row = allocate(strlen(to) + 1);

    row[0] = i;
    for (int j = 1; j <= strlen(to); j++)
      row[j] = smallest(above[j] + 1, row[j - 1] + 1, above[j - 1] + (from[i - 1] != to[j - 1]));
    above = row;
  }
  return above[<1];
}

mixed run() {
  return edit_distance(repeat_string("a rusty iron sword ", 22), repeat_string("the dusty ironwood ", 22));
}
