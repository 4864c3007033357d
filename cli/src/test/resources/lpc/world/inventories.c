#include "check.h"

object thing(string name, object place) {
  object made = new("/parts/thing", name);
  return place ? made->move(place) : made;
}

void main() {
  object room = thing("room", 0), bag = thing("bag", room), rock = thing("rock", room);
  object gem = thing("gem", bag), coin = thing("coin", bag), ring = thing("ring", bag);

  CHECK(({ environment(gem), environment(room), environment() }));
  CHECK(all_inventory(bag));
  CHECK(({ first_inventory(bag), next_inventory(ring), next_inventory(gem) }));
  CHECK(deep_inventory(room));
  CHECK(deep_inventory(({ bag, 5, rock })));
  CHECK(deep_inventory(room, (: $1->query_name() == "bag" ? 3 : 1 :)));
  CHECK(deep_inventory(room, (: 2 :)));
  CHECK(({ present("coin", bag), present("thing 3", bag), present("thing 4", bag), present("", bag) }));
  CHECK(({ present(gem, bag), present(gem, room) }));
  CHECK(bag->act((: ({ present("gem"), present("room"), present("rock"), present("moon") }) :)));
  CHECK(bag->act((: present($(rock)) :)));
  CHECK(room->move(gem));
  CHECK(room->move("/parts/missing"));

  CHECK(gem->act((: set_light(2) :)));
  CHECK(rock->act((: set_light(1) :)));
  bag->move(thing("cellar", 0));
  CHECK(({ room->act((: set_light(0) :)), coin->act((: set_light(0) :)) }));

  event(bag, "bell", 2);
  event(({ rock, 0 }), "bell", 3);
  CHECK("/parts/journal"->take());

  coin->set_refuge(room);
  destruct(bag);
  CHECK(({ "/parts/journal"->take(), gem, coin, all_inventory(room) }));
  coin->set_refuge((: destruct($(rock)) :));
  CHECK(destruct(room));
  CHECK(rock);
}
