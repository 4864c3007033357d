string help() { return "shutdown: save everyone and stop the mud"; }

void run(object player, string unused) {
  master()->crash("shutdown by " + player->query_short(), player, this_object());
  shutdown(0);
}
