// Pairs among objects that often refuse, then rivals with many faults.
inherit "/generator";

void main() {
  rules = ({ "OBJ in OBJ", "OBS in OBJ", "OBJ in OBS" });
  odds = ({ "11t", "111tt#" });
  most_things = 4;
  plurals = 90;
  ordinals = 12;
  described = 0;
  generate(1500, 14, 8);
  rules = ({ "OBJ in OBJ", "LIV in OBJ", "OBJ in STR", "OBS in LIV", "STR" });
  odds = ({ "0", "t0", "1t0" });
  most_rules = 3;
  most_things = 2;
  wrong = 55;
  noise = 35;
  avoided = ({ 1560003 });
  generate(1550, 16, 7);
}
