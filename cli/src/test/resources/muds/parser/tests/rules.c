// Adding, naming, listing and removing rules.
void do_verb_rule(mixed *arguments...) { note("  mine" + describe(arguments)); }

void main() {
  object me = make("ann", make("room")), other = new("/verbs");

  SHOW(parse_add_rule("go", ""));
  SHOW(parse_sentence("go"));
  SHOW(parse_refresh());
  parse_init();
  foreach (string rule in ({ "OBJ OBJ LIV", "OBS LVS", "OBJ:x", "STR:v", "OBJ under OBJ", "OBJ:",
                             repeat_string("x", 60), repeat_string("WRD ", 10) })) {
    SHOW(parse_add_rule("go", rule));
  }
  parse_add_rule("go", "to  STR");
  parse_add_rule("go", "OBJ:lvp with WRD");
  SHOW(parse_dump());
  other->add("go", "to STR", "WRD");
  SHOW(parse_add_synonym("go", "go"));
  SHOW(parse_add_synonym("walk", "stroll"));
  SHOW(parse_add_synonym("walk", "go", "STR"));
  SHOW(parse_add_synonym("walk", "go", "WRD"));
  try(me, "go to bed");
  destruct(other);
  parse_add_synonym("walk", "go", "to STR");
  parse_add_synonym("run", "go");
  parse_add_rule("go", "");
  SHOW(sort_array(explode(parse_dump(), "\n"), 1));
  try(me, "go to bed", "go west", "walk to bed", "walk", "run");
  parse_remove("go");
  try(me, "go to bed", "run");
}
