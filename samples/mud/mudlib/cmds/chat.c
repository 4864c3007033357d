string help() { return "chat TEXT: speak to everyone"; }

void run(object player, string text) {
  string line;
  if (!text) return write("Chat what?\n");
  line = CYAN("[chat] ") + player->query_short() + ": " + text + "\n";
  write(line);
  shout(line);
}
