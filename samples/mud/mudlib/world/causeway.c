inherit ROOM;

protected void create() {
  set_short("The causeway");
  set_long("Waves slap both sides of the stones. Steps climb the lighthouse at the far end.");
  set_exits(([ "west": "/world/quay", "up": "/world/lighthouse" ]));
}
