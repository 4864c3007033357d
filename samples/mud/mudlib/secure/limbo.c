// Where players wait while their room is being updated, or is broken.

inherit ROOM;

protected void create() {
  set_short("Sea fog");
  set_long("The place where you stood is being rebuilt. The quay should be somewhere below.");
  set_exits(([ "down": START_ROOM ]));
}
