inherit "/parts/thing";

void init() {
  note("init for " + this_player()->query_name());
  add_action("pull", ({ "pull", "yank" }));
  add_action("pull", "sh", 1);
  add_action("pull", "'", 2);
  add_action((: note("refuses") :), "pull");
  add_action("vanish", "vanish");
}

int pull(string rest) { note(query_verb() + ":" + (undefinedp(rest) ? "nothing" : rest)); return 1; }
int vanish() { move_object(new("/parts/thing", "away")); return 0; }
int forget(string verb) { return remove_action("pull", verb); }
