// Two single objects.
inherit "/generator";

void main() {
  rules = ({ "OBJ in OBJ", "OBJ in OBJ", "OBJ:c in OBJ", "OBJ in OBJ:c", "OBJ OBJ", "OBJ to LIV", "OBJ WRD OBJ" });
  odds = ({ "1", "1110", "111t", "111#", "11111t#0", "111t#0", "111111t0a!" });
  most_things = 4;
  ordinals = 30;
  described = 5;
  avoided = ({ 403002, 406003, 409004, 414002 });
  generate(400, 40, 12);
}
