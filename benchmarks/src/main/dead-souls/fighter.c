// An armed orc whose heart beats when it is told to.
#include <lib.h>

inherit LIB_NPC;

protected void create() {
  npc::create();
  SetKeyName("orc");
  SetId(({ "orc" }));
  SetShort("an orc");
  SetLong("This orc fights for a living.");
  SetRace("orc");
  SetClass("fighter");
  SetLevel(5);
  SetGender("male");
  SetInventory(([ "/domains/town/weap/dagger": "wield dagger" ]));
}

void init() { ::init(); }

void fight(object enemy) {
  if (!GetInCombat()) SetAttack(enemy);
  heart_beat();
}
