inherit ITEM;

protected void create() {
  set_names("spyglass", "glass");
  set_short("a spyglass");
  set_long("Through it the horizon is just as empty, only larger.");
}
