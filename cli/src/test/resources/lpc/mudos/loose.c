// flags: --dialect mudos
// not FluffOS: it refuses an inherit after a variable, and the rest of MudOS's leniency.
// What MudOS compiled and FluffOS refuses.
#pragma strict_types
#include "show.h"
inherit "/secretive";

void answer() { return 42; }
int word() { return "word"; }
int pair(int a, string b) { return b ? 2 : 1; }
untyped(x) { return x; }

int main() {
  string text = 5;

  switch (text) {
    default: SHOW(({ answer(), word(), pair(1), pair("a", 2), untyped(text), text - 1, further() }));
  }
  SHOW(({ ask(this_object()), sift(({ 1, 2 })), ask(new("/secretive")) }));
  SHOW(({ funcall((: $1 + 1 :), 1), closurep((: 1 :)) != 0, strstr("abc", "c"), query_once_interactive(this_object()) }));
  SHOW(({ m_indices(m_delete(([ 1: 2, 3: 4 ]), 1)), m_values(([ 1: 2 ])), heart_beat_info(), get_eval_cost() > 0 }));
  SHOW(catch(raise_error("old\n")));
  return 0;
}

int further() { return 9; }
