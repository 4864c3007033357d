string help() { return "say TEXT: speak to the room"; }

void run(object player, string text) {
  if (!text) return write("Say what?\n");
  write("You say: " + text + "\n");
  player->announce("says: " + text);
}
