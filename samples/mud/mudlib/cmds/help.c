string help() { return "help: show this list"; }

private void list(string folder) {
  foreach (string file in get_dir(folder + "*.c")) {
    string *parts = explode((folder + file)->help(), ": ");
    printf("  %-20s%s\n", parts[0], parts[1]);
  }
}

void run(object player, string unused) {
  list(COMMAND_DIR);
  if (player->is_wizard()) list(WIZARD_COMMAND_DIR);
}
