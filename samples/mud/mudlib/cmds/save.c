string help() { return "save: keep your place and your things"; }

void run(object player, string unused) {
  player->save();
  write("Saved.\n");
}
