#include "show.h"

string asked = "";

int by_first(mixed *a, mixed *b) {
  asked += a[1] + "?" + b[1] + " ";
  return a[0] - b[0];
}

void main() {
  int *many = allocate(500, (: $1 :));
  mixed *ties = allocate(11, (: ({ $1 * 7 % 3, $1 }) :));

  SHOW(sort_array(({ 3, -1, 2 }), 1) + sort_array(({ 3, -1, 2 }), -1) + sort_array(({}), -1));
  SHOW(sort_array(({ "b", "B", "é", "a" }), 0));
  SHOW(sort_array(({ "long name 2", "", "long name 10", "long", "long name" }), -1));
  SHOW(sort_array(({ 0.5, -1.5 }), 1));
  SHOW(map(sort_array(ties, -1), (: $1[1] :)));
  SHOW(map(sort_array(ties, "by_first"), (: $1[1] :)));
  SHOW(asked);
  SHOW(sort_array(({ 5, 3, 8, 1 }), (: $1 > $2 :)));
  SHOW(sort_array(({ 5, 3, 8, 1 }), (: ($1 - $2) * $3 :), -4294967296));
  SHOW(sort_array(({ 5, 3, 8, 1 }), (: 1 :)));
  SHOW(sort_array(({ 5, 3 }), (: 0.5 :)));
  SHOW(save_variable(sort_array(sort_array(many, (: random(3) - 1 :)), 1)) == save_variable(many));
  SHOW(sort_array(({ 1, 2.0 }), 1));
  SHOW(sort_array(({ ({}), ({ 1 }) }), 1));
  SHOW(sort_array(({ ({ "a" }), ({ 1 }) }), 1));
  SHOW(sort_array(({ ([]) }), 1));
}
