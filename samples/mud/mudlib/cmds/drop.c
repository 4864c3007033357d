string help() { return "drop ITEM: put something down"; }

void run(object player, string what) {
  object item = what && present(what, player);
  if (!item) return write("You carry no such thing.\n");
  item->move(environment(player));
  write("You drop " + item->query_short() + ".\n");
  player->announce("drops " + item->query_short() + ".");
}
