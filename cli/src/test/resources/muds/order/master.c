// A mud sees a mapping's keys in the order of FluffOS's hash table.
void show(mixed *items) { debug_message(save_variable(items)); }

void flag(string name) {
  mapping exits = ([ "north": 1, "east": 2, "west": 3, "south": 4, "enter the long tunnel": 5 ]);
  string *visited = ({});
  foreach (string exit, int number in exits) visited += ({ exit });
  show(keys(exits));
  show(values(exits));
  show(visited);
  show(keys(([ 3: 0, 19: 0, -1: 0, 8: 0 ])));
  shutdown(0);
}
