// Deep copies of a table of records, as a getter that guards its data makes them.
#include "harness.h"

mixed run() {
  mapping skills = ([]);
  int sum = 0;

  for (int i = 0; i < 30; i++) skills["skill" + i] = ([ "history": ({ 1, 2, "trained" }), "level": i ]);
  for (int i = 0; i < 4000; i++) {
    mapping mine = copy(skills);
    sum += ++mine["skill1"]["level"] + sizeof(mine);
  }
  return sum;
}
