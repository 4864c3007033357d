class point { int x; }

int callers() { return sizeof(all_previous_objects() & ({ this_object() })); }

void main() {
  mixed unset;
  mixed *values = ({ 0, unset, 1.5, "a", ({ 1 }), ([ ]), new(class point), this_object(), (: 1 :) });

  foreach (mixed value in values) {
    printf("%s: class %d, null %d, pointer %d\n", typeof(value), classp(value), nullp(value), pointerp(value));
  }
  printf("%O %O %O %O\n", to_float(3), to_float("2.5e1 gold"), to_float("gold"), to_float(0.25));
  printf("%d\n", this_object()->callers());
}
