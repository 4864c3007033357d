string help() { return "inventory: list what you carry"; }

void run(object player, string unused) {
  string *items = all_inventory(player)->query_short();
  write("You carry " + (sizeof(items) ? implode(items, ", ") : "nothing") + ".\n");
}
