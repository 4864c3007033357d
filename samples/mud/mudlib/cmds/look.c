string help() { return "look [THING]: see the room, or something in it"; }

void run(object player, string what) {
  object thing;
  if (!what) return player->look();
  sscanf(what, "at %s", what);
  thing = present(what, player) || present(what, environment(player));
  write(thing ? thing->query_long() : "You see no such thing.\n");
}
