// Searching a log with regexp, and cutting lines into tokens with reg_assoc.
#include "harness.h"

mixed run() {
  string *log = allocate(200);
  int sum = 0;

  for (int i = 0; i < sizeof(log); i++) log[i] = "Player" + i + " hits the orc for " + i * 3 + " damage";
  for (int i = 0; i < 100; i++) {
    sum += sizeof(regexp(log, "[0-9]+5 dam")) + sizeof(regexp(log, "^Player1.*orc"));
    foreach (string line in log[0..20]) sum += sizeof(reg_assoc(line, ({ "[0-9]+", "[a-z]+" }), ({ 1, 2 }))[0]);
  }
  return sum;
}
