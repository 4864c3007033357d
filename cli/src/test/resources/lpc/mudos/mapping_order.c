// flags: --dialect mudos
// not FluffOS: it has no dump_socket_status, and the order is that of FluffOS 2017.
// Keys come in the order of the old hash table, the same way by every route.
int main() {
  mapping exits = ([ "up": 1, "west": 2, "north": 3, "east": 4, "south": 5 ]);

  write(implode(keys(exits), " ") + "\n");
  foreach (int number in values(exits)) write(number);
  foreach (string way, int number in exits) write(" " + way[0..0] + number);
  foreach (int number in keys(([ 1: 0, 3: 0, 2: 0, 8: 0 ]))) write(" " + number);
  write("\n" + SAVE_EXTENSION + " " + dump_socket_status()[0..8] + "\n");
  return 0;
}
