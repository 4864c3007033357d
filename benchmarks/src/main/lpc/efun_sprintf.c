// Rows of a table, and a description wrapped in a column.
#include "harness.h"

mixed run() {
  string description = repeat_string("A long, dusty road winds past 12 old oaks. ", 8);
  int sum = 0;

  for (int i = 0; i < 10000; i++) {
    sum += strlen(sprintf("%-12s|%5d|%8.2f|%s\n", "item" + i, i, i / 7.0, i % 2 ? "yes" : "no"));
    if (i % 10 == 0) sum += strlen(sprintf("%-10s %-=60s\n", "Here:", description));
  }
  return sum;
}
