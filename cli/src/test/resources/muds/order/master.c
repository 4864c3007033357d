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

  // The order of a large mapping is remembered, and must not outlive a change of its keys.
  foreach (string letter in explode("abcdefghijklmnopqrstuvwxyz", "")) exits[letter] = letter;
  keys(exits);
  map_delete(exits, "a");
  exits["aa"] = "aa";
  show(({ keys(exits)[3], values(exits)[3], member_array("aa", keys(exits)), member_array("a", keys(exits)) }));
  shutdown(0);
}

string get_root_uid() { return "root"; }
string get_bb_uid() { return "root"; }
string creator_file(string path) { return "root"; }
