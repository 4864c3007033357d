// Everything at once, with lists of objects, nicknames and parse_my_rules.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBS", "LIV", "LVS", "OBJ:v", "OBS:v", "LIV:v", "OBJ:c", "OBJ:l", "OBJ:p", "OBJ:lvp",
             "STR", "OBJ in OBJ", "OBS in OBJ", "OBJ in OBS:v", "OBJ:c to LIV", "LIV STR", "LIV OBS", "WRD with OBJ" });
  odds = ({ "1", "1110", "1111t#0", "11111t#0nea!" });
  most_rules = 3;
  most_things = 5;
  nested = 30;
  livings = 30;
  remote = 30;
  puns = 15;
  synonyms = 15;
  given_objects = 15;
  own_rules = 15;
  wrong = 12;
  noise = 10;
  avoided = ({ 920002, 935006 });
  generate(900, 60, 8);
}
