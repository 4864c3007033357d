// Two objects, of which one may be plural.
inherit "/generator";

void main() {
  rules = ({ "OBS in OBJ", "OBS in OBJ", "OBJ in OBS", "OBJ in OBS", "OBJ:c in OBS", "OBS to LIV", "LIV OBS" });
  odds = ({ "1", "1110", "111t", "111#", "11111t#0", "111t#0", "111111t0a!" });
  most_things = 4;
  plurals = 85;
  described = 5;
  avoided = ({ 513006, 518004, 518006, 520009 });
  generate(500, 28, 10);
}
