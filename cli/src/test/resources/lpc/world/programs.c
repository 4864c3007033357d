#include "check.h"

void main() {
  object chest = load_object("/parts/chest");

  CHECK(({ inherit_list(chest), shallow_inherit_list(), deep_inherit_list(chest) }));
  CHECK(({ inherits("/parts/thing", chest), inherits("/parts/chest", chest), inherits("/parts/mask", chest) }));
  CHECK(({ function_exists("id", chest), function_exists("main"), function_exists("nothing") }));
  CHECK(({ function_exists("weigh", chest), function_exists("weigh", chest, 1) }));
  CHECK(sort_array(functions(chest, 2), 1));
  CHECK(filter(functions(chest, 1), (: $1[0] == "weigh" || $1[0] == "id" :)));
  CHECK(variables(chest));
  CHECK(variables(chest, 1));
  CHECK(({ num_classes(chest), classes(chest), classes(chest, 1) }));
  CHECK(fetch_variable("secret", chest));
  CHECK(chest->act((: fetch_variable("secret") :)));
  CHECK(store_variable("nothing", 1));
  CHECK(({ replaceable(load_object("/parts/plain")), replaceable(chest), replaceable(chest, ({ "weigh" })) }));
  destruct(find_object("/parts/thing"));
  load_object("/parts/thing");
  CHECK(inherits("/parts/thing", chest));
}
