// flags: --options no_add_action.options
#include "check.h"

#if efun_defined(add_action) || efun_defined(living) || efun_defined(set_light)
#error The options should have hidden these.
#endif

void main() {
  set_this_player(this_object());
  CHECK(this_player());
  set_this_user(0);
  CHECK(this_player());
}
