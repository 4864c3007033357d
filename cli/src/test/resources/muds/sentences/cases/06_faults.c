// One rule of several tokens, and sentences that go wrong in several ways.
inherit "/generator";

void main() {
  rules = ({ "OBJ in OBJ", "OBS in OBJ", "OBJ:c in OBJ", "LIV OBJ", "OBJ to LIV", "OBJ with STR", "STR to LIV",
             "WRD OBJ", "OBJ STR", "to OBJ", "OBJ in", "OBJ in OBJ with WRD" });
  odds = ({ "1", "1", "110", "11t#0" });
  most_things = 3;
  nested = 35;
  livings = 25;
  wrong = 40;
  noise = 25;
  generate(600, 60, 10);
}
