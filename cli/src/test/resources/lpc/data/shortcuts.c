// The cases around the fast paths of sets, concatenation, wrapping and callbacks by name.
int calls;

int is_odd(int n, int offset) { calls++; return (n + offset) % 2; }
protected int is_small(int n) { return n < 3; }
int how(int n) { write(origin() + " "); return n; }

void main() {
  mixed *numbers = ({ 1, 2, 3, 2, 0 }), *words = ({ "a", "b", 0, "c" }), *rest;
  mixed text = "x", other = "y";

  foreach (mixed item in ({ 1, 2, 3, 0, 9, 1.0 })) write(save_variable(numbers - ({ item })) + "\n");
  foreach (mixed item in ({ "a", "b", 0, "c", "d" })) write(save_variable(words - ({ item })) + "\n");
  rest = words - ({ "d" });
  rest[0] = "changed";
  write(words[0] + "\n");
  foreach (int number in ({ 0, 9, 10, -1, -10, MAX_INT, MIN_INT })) {
    mixed longer = text + number;
    longer += number;
    write(longer + " " + strlen(longer) + " " + strlen("é" + number) + "\n");
  }
  printf("%-=12s\n", "take 12 coins, 3.5 gems. 4x4 carts, (two) 1,000 bags");
  write(save_variable(filter(numbers, "is_odd", this_object(), 1)) + calls + "\n");
  write(save_variable(filter(numbers, "is_small", this_object())) + "\n");
  write(save_variable(map(({ 1 }), "how", this_object())) + "\n");
  write(catch(text -= other) + catch(text *= other) + catch(text /= other) + catch(text &= other));
}
