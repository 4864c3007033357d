#pragma strict_types
float total;

// It needs no type of its own, and is checked all the same: the sum is known to be an int.
create() {
  int one = 1;
  total = one + one;
}

void main() { printf("%O\n", total); }
