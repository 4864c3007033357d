// A shared phrase keeps the object that said yes in an earlier reading. Few inputs show this.
inherit "/generator";

void main() {
  rules = ({ "OBJ STR OBJ", "OBJ in OBJ STR STR" });
  odds = ({ "10", "110" });
  most_things = 2;
  room_names = 0;
  ordinals = 30;
  foreach (int input in ({ 1703002, 1717009, 1724003, 1727003, 1744006, 1756001, 1809008, 1845004 })) {
    for (int earlier = input - 1; earlier % 1000; earlier--) avoided += ({ earlier });
    generate(input / 1000, 1, input % 1000);
  }
}
