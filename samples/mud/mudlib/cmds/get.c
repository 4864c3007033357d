#define MOST_CARRIED 10

string help() { return "get ITEM: pick something up"; }

void run(object player, string what) {
  object item = what && present(what, environment(player));
  if (!item || living(item)) return write("There is no such thing to take.\n");
  if (sizeof(all_inventory(player)) >= MOST_CARRIED) return write("Your hands are full.\n");
  item->move(player);
  write("You take " + item->query_short() + ".\n");
  player->announce("takes " + item->query_short() + ".");
}
