// Values that are long enough to be changed in place, while something else still holds them.
class box { mixed held; }

string text;
mixed *items;
mixed kept;

void keep(mixed value) { kept = value; }
string query_text() { return text; }
string ends(string long) { return long[0..3] + ".." + long[<4..] + " " + strlen(long) + "\n"; }
string edges(mixed *long) { return sprintf("%O %O %O %d\n", long[0], long[1], long[<1], sizeof(long)); }

void strings() {
  string local = repeat_string(".", 600), other;
  mapping seen = ([]);

  local[0] = 'a';
  other = local;
  local[1] = 'b';
  seen[local] = 1;
  local[2] = 'c';
  keep(local);
  local[3] = 'd';
  write(ends(other) + ends(keys(seen)[0]) + ends(kept) + ends(local));

  text = local;
  text[<1] = 'z';
  other = query_text();
  text[<2] = 'y';
  foreach (int code in text) text[<3] = code;
  write(ends(other) + ends(text) + ends(local));

  local = "1" + local;
  local = "2" + local;
  other = "x" + local;
  local = "y" + local;
  write(ends(other) + ends(local) + ends("w" + other + "!") + ends(other + "?"));
}

void arrays() {
  class box one = new(class box, held: allocate(100, "old"));
  mapping two = ([ "list": allocate(100, "old") ]);
  mixed *before, *none = ({}), *same = none;

  one->held += ({ "a" });
  before = one->held;
  one->held += ({ "b" });
  one->held[0] = "new";
  before[1] = "mine";
  write(edges(before) + edges(one->held));

  before = two["list"];
  two["list"] = two["list"][1..];
  two["list"][0] = "new";
  two["list"] += ({});
  keep(two["list"]);
  two["list"] -= ({});
  two["list"][1] = "later";
  write(edges(before) + edges(kept) + edges(two["list"]));

  none += ({ "a" });
  items = none;
  none += ({ "b" });
  items += ({ "c" });
  write(edges(none) + edges(items) + sizeof(same) + "\n");
}

void labels() {
  foreach (mixed subject in ({ "go", "north", "northern", 0 })) {
    switch (subject) {
      case "go": case "north": write("known "); break;
      case 0: write("zero\n"); break;
      default: write("other ");
    }
  }
}

int main() {
  strings();
  arrays();
  labels();
  return 0;
}
