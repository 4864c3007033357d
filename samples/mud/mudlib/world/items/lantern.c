inherit ITEM;

protected void create() {
  set_names("lantern");
  set_short("a brass lantern");
  set_long("It is dented, and warm to hold.");
}
