// Which objects a noun phrase names, and what is said when it names none.
void main() {
  object room = make("room"), me = make("ann", room, ([ "living": 1 ]));
  object jar = make("glass jar", room, ([ "open": 0 ]));
  object safe = make("safe", room, ([ "clear": 0 ]));

  make("bee", jar);
  make("gem", safe);
  make("key", make("shelf", room, ([ "unknown": 1 ])));
  make("old sword", me);
  make("red sword", room);
  make("blue sword", room);
  make("wand", room, ([ "nouns": ({ "wand of wonder" }) ]));
  make("bob", room, ([ "living": 1 ]));
  "/verbs"->add("get", "OBJ", "OBS");
  "/verbs"->add("eye", "OBJ:v");
  "/verbs"->add("hug", "LIV");
  "/verbs"->add("greet", "LVS");

  try(me, "get sword", "get the red sword", "GET My Sword", "get second sword", "get 3rd sword",
      "get other red sword", "get 11th sword", "get 11st sword", "get a sword", "get glass sword",
      "get swords", "get all of the red swords", "get all swords", "get second swords",
      "get wand of wonder", "get key", "get shelf", "get bee", "eye bee", "eye gem", "eye swords",
      "eye all", "hug bob", "hug me", "hug myself", "hug sword", "hug key", "greet all",
      "greet bobs", "greet me", "get green dragon", "get", "dance", "");
}
