inherit ROOM;

protected void create() {
  set_short("The quay");
  set_long("Wet cobbles run along the black water. An inn glows to the north, and a causeway "
           "leads east to the lighthouse.");
  set_exits(([ "north": "/world/inn", "east": "/world/causeway" ]));
  set_items("/world/items/lantern");
}
