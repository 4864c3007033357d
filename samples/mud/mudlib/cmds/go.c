string help() { return "go DIRECTION: take an exit; n, s, e, w, u and d will do"; }

void run(object player, string direction) {
  string exit = environment(player)->query_exit(direction);
  object room;
  if (!exit) return write("You cannot go that way.\n");
  room = load_object(exit);
  player->announce("goes " + direction + ".");
  player->travel(room);
}
