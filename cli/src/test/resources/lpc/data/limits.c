// not FluffOS: it does not limit copy(), and runs out of memory.
#include "show.h"

void main() {
  mixed doubled = allocate(100000);

  for (int i = 0; i < 60; i++) doubled = ({ doubled, doubled });
  SHOW(copy(doubled));
  SHOW(save_variable(doubled));
  SHOW(has_cycle(doubled));
  SHOW(strftime("%2147483648d", 1));
  SHOW(restore_variable(repeat_string("({", 100000)));
  SHOW(restore_variable("({" + repeat_string(",", 4000001) + "})"));
  SHOW(({ write_file("/" + repeat_string("a", 60), ""), get_dir("/" + repeat_string("*a", 40) + "b"), rm("/" + repeat_string("a", 60)) }));
}
