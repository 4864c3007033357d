// Makes worlds, rules and sentences. A case sets the variables below and calls generate().
//
// FluffOS tries any run of words as one if it is a string somewhere in the driver. So no string
// here holds two lower-case words that a sentence could have side by side.

string *rules;                      // To choose from.
int most_rules = 1;
int most_things = 6;
string *odds = ({ "1" });           // One is chosen for each input; see answer() in record.c.
string *nouns = ({ "ball", "ball", "box" });
string *adjectives = ({ "red", "big" });
string *kinds = ({ "plain" }), *handler_kinds = ({ "verb" });
string speaker_kind = "plain";
int in_full;                        // Whether to write every call with all its arguments.

// Inputs, as world * 1000 + place, at which FluffOS shows what an earlier sentence left behind:
// an object where no candidate has said yes, or a reason where there is none.
int *avoided = ({});

// Percentages.
int nested, livings, puns, remote, synonyms, given_objects, own_rules, traced;
int ordinals = 25, plurals = 50, described = 20, room_names = 20, wrong, noise;

private object *things = ({}), *handlers = ({}), room, speaker;
private string *added, *verbs;

private object make(string label, string kind, mapping traits) {
  object made = new("/kinds/" + kind);
  traits["kind"] = kind;
  made->set_up(label, traits);
  return made;
}

private object thing(string label, object place, int living) {
  string noun = living ? pick(({ "elf", "elf", "orc" })) : pick(nouns);
  mapping traits = ([ "nouns": ({ noun }), "plurals": ({ noun + "s" }), "living": living ]);
  object made;

  traits["adjectives"] = filter(adjectives, (: chance(40) :));
  if (chance(puns)) traits["nouns"] += ({ pick(({ "red", "red", "toy", "balls", "other", "all" })) });
  if (chance(puns)) traits["plurals"] += ({ pick(({ noun, noun, "big", "toys" })) });
  if (chance(puns)) traits["adjectives"] += ({ pick(({ "ball", "box", "balls", "second", "me", "all", "in" })) });
  traits["closed"] = chance(nested / 2);
  traits["opaque"] = label != "R" && chance(nested / 5);
  traits["unknown"] = label != "M" && chance(nested / 8);
  traits["shortless"] = chance(6);
  if (label == "R") {
    traits["closed"] = 0;
    if (chance(100 - room_names)) traits += ([ "nouns": ({ "room" }), "plurals": ({}), "adjectives": ({}) ]);
    traits["unknown"] = chance(30);
  }
  made = make(label, label == "M" && !in_full ? speaker_kind : pick(kinds), traits);
  if (place) made->move(place);
  things += ({ made });
  return made;
}

private string flags(object of) {
  string text = "";
  foreach (string which in ({ "living", "closed", "opaque", "unknown", "shortless", "remote" })) {
    if (of->trait(which)) text += " " + which;
  }
  return member_array(of->trait("kind"), ({ "plain", "verb" })) < 0 ? text + " " + of->trait("kind") : text;
}

private void draw(object of, string indent) {
  line(indent + show(of) + " " + implode(of->trait("nouns"), ",") + "/" + implode(of->trait("plurals"), ",")
       + "/" + implode(of->trait("adjectives"), ",") + flags(of));
  foreach (object item in all_inventory(of)) draw(item, indent + " ");
}

private void make_world() {
  int count = 2 + roll(most_things - 1), place_of_speaker = roll(count);
  object *users = ({});

  foreach (object old in things + handlers) if (old) old->vanish();
  things = handlers = ({});
  room = thing("R", 0, 0);
  for (int i = 0; i < count; i++) {
    if (i == place_of_speaker) speaker = thing("M", room, 1);
    thing("ABCDEFGH"[i..i], chance(nested) ? pick(things + ({ things[<1] })) : room, chance(livings));
  }
  draw(room, "  ");
  if (chance(remote)) {
    users = ({ thing("X", 0, 1), speaker, thing("Y", 0, 1) });
    line("  users " + show(users));
    draw(users[0], "  ");
    draw(users[2], "  ");
  }
  master()->set_users(users);
}

private void make_rules() {
  added = ({});
  verbs = ({ "rub" });
  for (int left = most_rules == 1 ? 1 : 2 + roll(most_rules - 1); left; left--) {
    string rule = pick(rules), label = "V" + (sizeof(handlers) + 1);
    object handler = make(label, pick(handler_kinds), ([ "remote": chance(remote) ]));

    handlers += ({ handler });
    added += ({ rule });
    handler->add("rub", rule);
    line("  " + label + flags(handler) + ": rub " + rule);
    if (chance(synonyms)) {
      handler->alias_rule("buff", "rub", rule);
      append("(also as buff)");
      verbs += ({ "buff" });
    }
    if (chance(synonyms / 2)) {
      handler->add("wipe", rule = pick(rules));
      added += ({ rule });
      append("; wipe " + rule);
    }
  }
  set_doomed(handlers[0]);
  if (synonyms) {
    handlers[0]->alias("wipe", "rub");
    line("  wipe is also a synonym of rub");
    verbs += ({ "wipe" });
  }
}

private string any_word() {
  return pick(({ "the", "my", "all", "of", "me", "a", "other", "2nd", "zog", "in", "to", "balls" }) + nouns + adjectives);
}

private string *phrase(string token) {
  int living = token[0] == 'L' || strsrch(token, "l") > 0;
  int many = token[2] == 'S' || strsrch(token, "p") > 0;
  object *suited = filter(things, (: $1 && $1->trait("living") == $(living) && $1->label() != "R" :));
  object meant = pick(sizeof(suited) && !chance(wrong) ? suited : things - ({ 0 }));
  string *words = chance(8) ? ({ "the" }) : ({}), *own = meant->trait("adjectives");

  many = chance(many ? plurals : wrong / 2) && sizeof(meant->trait("plurals"));
  if (chance(4)) return words + ({ pick(({ "me", "myself" })) });
  if (chance(wrong / 3)) return words + (chance(50) ? ({ "zog" }) : ({ any_word(), "zog" }));
  if (many && chance(20)) return ({ "all" });
  if (many && chance(25)) words = (chance(50) ? ({ "all" }) : ({ "all", "of" })) + words;
  if (chance(nested / 4)) words += ({ "my" });
  if (chance(many ? wrong / 2 : ordinals)) {
    words += ({ pick(({ "first", "second", "second", "2nd", "other", "third", "a", "any", "4th" })) });
  }
  while (chance(described)) words += ({ pick(sizeof(own) && !chance(wrong) ? own : adjectives) });
  return words + ({ pick(meant->trait(many ? "plurals" : "nouns")) });
}

private string sentence() {
  string *words = ({});

  foreach (string token in explode(pick(added), " ")) {
    if (token == "WRD") words += ({ any_word() });
    else if (token == "STR") words += chance(50) ? phrase("OBJ") : ({ any_word(), any_word() });
    else if (token[0] >= 'a') words += ({ token });
    else words += phrase(token);
  }
  while (chance(noise)) {
    int at = roll(sizeof(words) + 1);
    words = words[0..at - 1] + (chance(75) ? ({ any_word() }) : ({})) + words[at + chance(30)..];
  }
  return implode(({ pick(verbs) }) + words, " ");
}

private mixed carry_out(string text) {
  if (chance(own_rules)) {
    object handler = pick(handlers);
    int perform = roll(2);

    append("(parse_my_rules of " + show(handler) + ", " + perform + ")");
    // On FluffOS the last sentence's result would show through; an unknown verb clears it.
    speaker->say("zog");
    return handler->say_mine(speaker, text, perform);
  }
  if (chance(given_objects)) {
    mixed *objects = filter(things - ({ 0 }), (: chance(75) :));
    object nicknamed = pick(things - ({ 0 }));

    if (sizeof(objects) > 3) objects = objects[0..<3] + ({ objects[<2..] });
    append("(among " + show(objects) + ", zog is " + show(nicknamed) + ")");
    return speaker->say_among(text, objects, ([ "zog": nicknamed ]));
  }
  return traced ? speaker->say_traced(text) : speaker->say(text);
}

void try(string text) {
  mixed result, failure;

  line("> " + text);
  begin_input(pick(odds), in_full);
  failure = catch(result = carry_out(text));
  append("=> " + (failure ? "error" : show(result)));
}

void set_scene(int number) {
  seed(number * 1000);
  line("world " + number);
  make_world();
  make_rules();
}

// Every world and input has a seed of its own, so that one difference does not shift the rest.
void generate(int first_world, int worlds, int inputs) {
  for (int number = first_world; number < first_world + worlds; number++) {
    set_scene(number);
    for (int i = 1; i <= inputs && speaker; i++) {
      seed(number * 1000 + i);
      if (member_array(number * 1000 + i, avoided) < 0) try(sentence());
    }
  }
}
