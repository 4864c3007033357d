// flags: --dialect mudos
// not FluffOS: it refuses MudOS's forms of function pointer.
// Function pointers that name their function in a string.
#include "show.h"

varargs int twice(int n, int more) { return 2 * n + more; }

int main() {
  object self = this_object();
  string name = "twice";

  SHOW(({ evaluate((: "twice" :), 2), evaluate((: "later" :)) }));
  SHOW(({ evaluate((: this_object(), "twice" :), 3), evaluate((: self, $(name) :), 4) }));
  SHOW(evaluate((: __FILE__, "twice", 5 :), 1));
  SHOW(({ evaluate((: "no such function" :)), evaluate((: twice(1), "comma" :)), evaluate((: twice, 6 :)) }));
  return 0;
}

int later() { return 7; }
