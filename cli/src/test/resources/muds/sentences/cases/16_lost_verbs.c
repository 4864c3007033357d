// The verb's object is destructed while an object is asked.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBS", "STR" });
  odds = ({ "v", "1v0" });
  most_things = 3;
  generate(1600, 30, 1);
}
