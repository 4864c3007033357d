// Arrays as sets: union, intersection, difference and membership.
#include "harness.h"

mixed run() {
  mixed *guilds = allocate(20, (: ({}) :));
  int sum = 0;

  for (int i = 0; i < 1200; i++) guilds[i % 20] += ({ "player" + i * 7919 % 401 });
  for (int pass = 0; pass < 3; pass++)
    foreach (string *one in guilds)
      foreach (string *other in guilds) {
        sum += sizeof(one & other) + sizeof(one - other) * 3 + sizeof(one | other) * 5;
        sum += member_array(other[pass], one) + 1;
      }
  return sum;
}
