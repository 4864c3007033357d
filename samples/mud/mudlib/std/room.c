// A place, with exits to others and items that come back at each reset.

inherit THING;

#define MOST_LISTED 8

private mapping exits = ([]);
private string *stock = ({});

protected void set_exits(mapping rooms) { exits = rooms; }

string query_exit(string direction) { return exits[direction]; }

protected void reset() {
  string *here = map(all_inventory(), (: base_name :));
  foreach (string item in stock - here) new(item)->move(this_object());
}

protected void set_items(string *files...) {
  stock = files;
  reset();
}

private string list(object *things) {
  string listed = implode(things[0..MOST_LISTED - 1]->query_short(), ", ");
  int more = sizeof(things) - MOST_LISTED;
  return more > 0 ? listed + " and " + more + " more" : listed;
}

string describe(object viewer) {
  object *things = all_inventory() - ({ viewer });
  return BOLD(query_short()) + "\n" + query_long() +
         CYAN("Exits: " + implode(sort_array(keys(exits), 1), ", ")) + "\n" +
         (sizeof(things) ? "Here: " + list(things) + ".\n" : "");
}
