// When objects are asked about themselves, and which ones are in reach of a sentence.
void main() {
  object room = make("room"), me = make("ann", room, ([ "living": 1 ]));
  object lamp = make("lamp", room, ([ "noisy": 1 ])), bob = make("bob", make("inn"), ([ "living": 1 ]));
  object box = make("box", 0, ([ "open": 0 ])), pin = make("pin"), far = new("/verbs");

  "/verbs"->add("rub", "OBJ");
  try(me, "rub lamp");
  lamp->set("nouns", ({ "torch" }));
  try(me, "rub torch");
  lamp->refresh();
  try(me, "rub torch");
  lamp->set("nouns", ({ "light" }));
  try(me, "rub light");
  destruct(lamp);

  far->set_remote();
  far->add("tell", "LIV STR");
  try(me, "tell bob hi");
  master()->set_users(({ me, bob }));
  try(me, "tell bob hi", "rub bob");

  SHOW(me->say_among("rub pin", ({ box, pin }), ([])));
  SHOW(me->say_among("rub pin", ({ box, ({ pin }) }), ([])));
  SHOW(me->say_among("rub my pin", ({ me, ({ pin }) }), ([])));
  SHOW(me->say_among("rub spike", ({ pin }), ([ "spike": pin ])));
  SHOW(me->say_among("rub spike", ({ box }), ([ "spike": pin ])));

  pin->move(room);
  pin->set("direct", (: destruct(find_object("/verbs")) || 1 :));
  try(me, "rub pin", "rub pin");
}
