// A literal that is only read is not copied, yet each evaluation still gives a fresh value.
void once() {
  mixed *inner = ({ ({ 1, 2 }), 0 })[0];
  mixed *kept = ([ "a": ({ 3, 4 }), "b": 0 ])["a"];

  inner[0]++;
  kept[0]++;
  write(inner[0] + " " + kept[0] + " ");
  foreach (mixed *row in ({ ({ 5, 6 }), ({ 7, 8 }) })) write(++row[0] + " ");
  foreach (int ref number in ({ 10, 20 })) write(++number + " ");
  foreach (int number in ({ 30, 40 })) write(++number + " ");
  write(({ "x", "y" })[1] + ([ "k": "v", "l": "w" ])["l"] + member_array("b", ({ "a", "b" })) + "\n");
}

void main() {
  once();
  once();
}
