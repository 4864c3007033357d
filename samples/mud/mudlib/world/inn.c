inherit ROOM;

protected void create() {
  set_short("The Drowned Bell");
  set_long("A low room that smells of tar and toast. The door to the quay is south.");
  set_exits(([ "south": "/world/quay" ]));
  set_items("/world/items/biscuit");
}
