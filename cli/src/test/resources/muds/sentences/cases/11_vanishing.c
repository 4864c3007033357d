// Objects that destruct themselves while they are asked.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBS", "OBS in OBJ" });  // FluffOS can crash on a singular direct object of two.
  odds = ({ "111x0" });
  most_things = 4;
  generate(1100, 50, 1);
}
