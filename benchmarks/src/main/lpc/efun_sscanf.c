// Taking commands apart.
#include "harness.h"

mixed run() {
  int sum = 0;

  for (int i = 0; i < 50000; i++) {
    string what, whom;
    int count;

    if (sscanf("give " + i + " coins to bob", "give %d %s to %s", count, what, whom) == 3)
      sum += count + strlen(what) + strlen(whom);
  }
  return sum;
}
