string help() { return "tell PLAYER TEXT: speak to one player, anywhere"; }

void run(object player, string argument) {
  string name, text;
  object listener;
  if (!argument || sscanf(argument, "%s %s", name, text) != 2) return write("Tell whom what?\n");
  listener = find_player(lower_case(name));
  if (!listener) return write("Nobody of that name is playing.\n");
  tell_object(listener, player->query_short() + " tells you: " + text + "\n");
  write("You tell " + listener->query_short() + ": " + text + "\n");
}
