inherit ROOM;

protected void create() {
  set_short("The lamp room");
  set_long("The great lens turns without a sound. A bell hangs beside it, which you could ring.");
  set_exits(([ "down": "/world/causeway" ]));
  set_items("/world/items/spyglass");
}

protected void init() { add_action("ring", "ring"); }

protected int ring(string what) {
  if (what != "bell") return notify_fail("Ring what?\n");
  write("You ring the bell.\n");
  shout("A bell tolls over the water.\n");
  return 1;
}
