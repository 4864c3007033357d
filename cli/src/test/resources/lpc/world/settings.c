#include "check.h"

#define MAX_ARRAY_SIZE 267

void main() {
  CHECK(set_eval_limit(5000000));
  CHECK(({ max_eval_cost(), reset_eval_cost(), eval_cost() > 0, eval_cost() <= 5000000 }));
  CHECK(set_eval_limit(-2));
  CHECK(get_config(MAX_ARRAY_SIZE));
  set_config(MAX_ARRAY_SIZE, 10);
  CHECK(sizeof(allocate(10)));
  CHECK(!!catch(allocate(11)));
  set_config(MAX_ARRAY_SIZE, 1000);
  CHECK(get_config(-1));
  CHECK(set_config(0, "name"));
  CHECK(set_config(MAX_ARRAY_SIZE, "many"));
  set_debug_level("sockets");
  CHECK(debug_levels()["sockets"]);
  clear_debug_level("sockets");
  CHECK(debug_levels()["sockets"]);
  CHECK(({ get_config(1), get_config(12), get_config(255), get_config(511) }));
}
