// What each kind of answer to can_, direct_ and indirect_ does.
void main() {
  object room = make("room"), me = make("ann", room), bag = make("bag", room);
  object box = make("tin box", room), old = make("old coin", room), gold = make("gold coin", room);

  make("oak box", room);
  "/verbs"->add("get", "OBJ", "OBS");
  "/verbs"->add("put", "OBJ in OBJ", "OBS in OBJ");
  "/verbs"->add("rub", "OBJ with OBS");
  "/verbs"->add("hide", "OBJ:c in OBJ");
  "/verbs"->add("etch", "STR in OBJ");

  foreach (mixed answer in ({ 0, "It is hot.", "#Not that one.", ({}) })) {
    gold->set("direct", answer);
    try(me, "get coin", "get gold coin", "get coins", "get gold coins", "put coin in bag",
        "put gold coin in bag", "put coins in bag");
  }
  gold->set("direct", 1);
  try(me, "put second coin in second box", "put coin in third box", "put third coin in bag",
      "rub bag with coins", "hide second coin in bag", "put coin slowly in bag", "put hat in bag",
      "put coin in hat");
  foreach (mixed answer in ({ 0, "It is full." })) {
    bag->set("indirect", answer);
    try(me, "put coin in bag", "put coins in bag", "etch My Name in bag");
  }
  bag->set("indirect", 1);
  foreach (mixed answer in ({ 0, "It does not fit." })) {
    gold->set("direct", (: $4 ? $(answer) : 1 :));
    try(me, "put gold coin in bag", "put coins in bag");
  }
  foreach (mixed answer in ({ 0, "Your hands are full." })) {
    me->set("can", answer);
    try(me, "get bag", "get hat");
  }
  me->set("can", (: error("Oops") :));
  try(me, "get bag");
}
