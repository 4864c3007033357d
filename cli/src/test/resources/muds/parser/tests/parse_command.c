void match(mixed scope, string pattern, string *commands...) {
  foreach (string command in commands) {
    mixed a = "-", b = "-", c = "-";
    int found = parse_command(command, scope, pattern, a, b, c);
    note(pattern + " | " + command + " | " + found + " " + describe(({ a, b, c })));
  }
}

void main() {
  object room = make("room"), bag = make("bag", room), bob = make("big bob", room);

  bob->wake("bob");
  make("cat")->wake("tom");
  make("red sword", bag);
  make("sword", room, ([ "adjectives": ({ "very old", "blue" }) ]));
  make("wand", room, ([ "nouns": ({ "magic wand" }) ]));
  make("zoo", room, ([ "plurals": 0, "nouns": ({ "knife", "fly", "box", "man", "sheep", "bag of tea" }) ]));

  match(room, "'get' / 'take' [up] %i", "get sword", "take up the red sword", "get swords",
        "get two swords", "get second sword", "get 2 sword", "get all", "get all swords",
        "get very old blue sword", "get very sword", "get things", "get thing", "drop sword", "get");
  match(room, "%o", "sword", "red sword", "knives", "flies", "boxes", "men", "bags of tea", "magic wand", "hat");
  match(room, "%o %s", "magic wand at once");
  match(({ bag, 0, "x" }), "%i", "bag", "sword");
  match(({ bob, bag }), "%l", "big bob", "bobs", "tom", "bag");
  match(({ bag }), "%l", "tom", "bag");
  match(room, "%d", "7", "12abc", "-1", "all", "nineteen", "forty", "fortytwo", "tenth", "fiftieth",
        "ninetyninth", "twentyten", "x");
  match(room, "%s %p %o", "climb quickly out of bag", "in bag", "go in", "go by bag");
  match(room, "%w %s", "a b  c", "a", "");
  match(room, "%s 'to' %w", "to me", "give it to me now");
  match(room, "%w [please]", "go", "go please");
  match(room, "%d / %w %w %w %w", "1 b c d", "a b c d");
}
