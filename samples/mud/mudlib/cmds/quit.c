string help() { return "quit: save and leave"; }

void run(object player, string unused) {
  write("Fair winds.\n");
  player->leave_game();
}
