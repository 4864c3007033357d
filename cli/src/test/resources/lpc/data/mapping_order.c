// What shows the order of a mapping's keys. Some of these share a bucket of FluffOS's table.
mapping exits = ([ "north": 1, "east": 2, "west": 3, "south": 4, "up": 5, "down": 6, "out": 7 ]);
nosave mapping numbers = ([ 3: "a", 19: "b", 8: "c", 35: "d", -1: "e" ]);

void show(mixed value) { write(save_variable(value) + "\n"); }

void main() {
  write(sprintf("%O\n%O\n", exits, numbers));
  map(([ 1: 0, 9: 0, 17: 0, 4: 0 ]), (: show($1) :));

  show(keys(filter(exits, (: $2 != 2 :))));
  show(keys(filter(numbers, (: $1 != 19 :))));
  filter(([ 1: 0, 9: 0, 17: 0, 4: 0 ]), (: show($1) :));

  show(keys(unique_mapping(({ 3, 35, -13, 19, 8 }), (: $1 :))));
  show(keys(unique_mapping(explode("a b c d e f g h i j", " "), (: $1 :))));
}
