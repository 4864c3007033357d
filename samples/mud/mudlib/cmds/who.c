string help() { return "who: list the players"; }

void run(object player, string unused) {
  foreach (object user in filter(users(), (: environment :))) {
    printf("%-18s%s\n", user->query_short(), environment(user)->query_short());
  }
}
