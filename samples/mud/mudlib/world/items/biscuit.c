inherit ITEM;

protected void create() {
  set_names("biscuit");
  set_short("a ship's biscuit");
  set_long("You could eat it, or build with it.");
}

protected void init() { add_action("eat", "eat"); }

protected int eat(string what) {
  if (!id(what)) return notify_fail("Eat what?\n");
  write("You eat the biscuit, eventually.\n");
  this_player()->announce("crunches a biscuit.");
  destruct(this_object());
  return 1;
}
