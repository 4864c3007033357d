string name;
mapping traits;

void set_up(string label, mapping given) {
  name = label;
  traits = given;
  if (!traits["unknown"]) parse_init();
}

void set(string trait, mixed value) { traits[trait] = value; }
string label() { return name; }
void move(object place) { move_object(place); }
void refresh() { parse_refresh(); }
mixed say(string sentence) { return parse_sentence(sentence); }
mixed say_among(string sentence, mixed *objects, mapping nicknames) {
  return parse_sentence(sentence, 0, objects, nicknames);
}

void wake(string living_name) {
  enable_commands();
  set_living_name(living_name);
}

private mixed trait(string which, mixed usual) {
  if (traits["noisy"]) note("  " + name + " is asked for " + which);
  return undefinedp(traits[which]) ? usual : traits[which];
}

string *parse_command_id_list() { return trait("nouns", explode(name, " ")[<1..]); }
mixed parse_command_plural_id_list() { return trait("plurals", ({ explode(name, " ")[<1] + "s" })); }
string *parse_command_adjectiv_id_list() { return trait("adjectives", explode(name, " ")[0..<2]); }
string *parse_command_adjective_id_list() { return parse_command_adjectiv_id_list(); }
int is_living() { return trait("living", 0); }
int inventory_accessible() { return trait("open", 1); }
int inventory_visible() { return trait("clear", 1); }
string the_short() { return "the " + name; }

// The trait named after an apply is its answer, or a function that gives it.
private mixed answer(string apply, mixed *arguments) {
  mixed given = undefinedp(traits[apply]) ? 1 : evaluate(traits[apply], arguments...);
  note("  " + name + ": " + apply + describe(arguments) + " -> " + describe(given));
  return given;
}

mixed can_verb_rule(mixed *arguments...) { return answer("can", arguments); }
mixed direct_verb_rule(mixed *arguments...) { return answer("direct", arguments); }
mixed indirect_verb_rule(mixed *arguments...) { return answer("indirect", arguments); }
