string help() { return "ed [FILE]: edit a file in /world, by default this room"; }

void run(object player, string file) {
  player->edit(file || file_name(environment(player)) + ".c");
}
