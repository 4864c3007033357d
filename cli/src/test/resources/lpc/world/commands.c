#include "check.h"

object hero;

mixed try(string text) { return ({ hero->act((: command($(text)) :)) > 0 }) + "/parts/journal"->take(); }

void main() {
  object room = new("/parts/lever", "room"), lever = new("/parts/lever", "lever")->move(room);
  object twin = new("/parts/thing", "twin");

  hero = new("/parts/thing", "hero");
  hero->act((: enable_commands() :));
  CHECK(({ this_player(), this_user(), this_interactive(), living(hero), living(room), livings() }));
  hero->move(room);
  CHECK("/parts/journal"->take());
  CHECK(map(hero->act((: commands() :))[0..5], (: $1[0] + " " + $1[3] :)));
  CHECK(try("pull  the lever  "));
  CHECK(try("yank"));
  CHECK(try("shove it"));
  CHECK(try("'hello there"));
  CHECK(try("dance"));
  CHECK(query_verb());
  CHECK(({ lever->forget("yank"), lever->forget("yank") }));
  CHECK(try("yank"));
  CHECK(catch(try("vanish"))[0..42]);
  CHECK(try("pull"));
  notify_fail("only a connected player has this\n");
  CHECK(query_notify_fail());

  hero->act((: set_living_name("ann") :));
  twin->act((: set_living_name("ann") :));
  CHECK(({ find_living("ann"), find_player("ann"), find_living("bob"), named_livings() }));
  twin->act((: enable_commands() :));
  CHECK(find_living("ann"));
  destruct(twin);
  CHECK(({ find_living("ann"), this_player() }));

  hero->act((: enable_wizard() :));
  CHECK(wizardp(hero));
  hero->act((: disable_wizard() :));
  hero->act((: disable_commands() :));
  CHECK(({ living(hero), hero->act((: commands() :)), find_living("ann") }));
}
