// Where two orcs fight one round for each "spar". The fallen are replaced.
#include <lib.h>

inherit LIB_ROOM;

// Two orcs can maim each other until neither can win, and then a round is much less work.
#define LONGEST_BOUT 40

private object *fighters = ({ 0, 0 });
private int rounds;

private void replace_the_fallen() {
  for (int i = 0; i < 2; i++) {
    if (fighters[i] && !fighters[i]->GetDying() && !fighters[i]->GetDead()) continue;
    if (this_player()) write("A fighter is carried out.");
    rounds = 0;
    fighters[i] = new(__DIR__ "fighter");
    fighters[i]->eventMove(this_object());
  }
  foreach (object thing in all_inventory() - fighters) {
    if (!interactive(thing)) thing->eventDestruct();
  }
}

protected void create() {
  room::create();
  SetClimate("indoors");
  SetAmbientLight(30);
  SetShort("The arena");
  SetLong("Benches rise around a sanded ring.");
  SetExits(([ "north": "/domains/town/room/shop" ]));
  SetNoClean(1);
  replace_the_fallen();
}

int spar(string unused) {
  for (int i = 0; i < 2; i++) {
    if (fighters[i] && fighters[1 - i]) fighters[i]->fight(fighters[1 - i]);
  }
  if (++rounds >= LONGEST_BOUT) fighters = ({ 0, 0 });
  replace_the_fallen();
  write("Round over.");
  return 1;
}

int bell(string unused) {
  write("The bell rings.");
  return 1;
}

void init() {
  ::init();
  add_action("spar", "spar");
  add_action("bell", "bell");
}
