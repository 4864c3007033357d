// Rules and verbs that compete for a sentence.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBS", "LIV", "LVS", "OBJ:v", "OBS:v", "LIV:v", "OBJ:c", "OBJ:l", "OBJ:p", "OBJ:lvp",
             "STR", "WRD", "WRD WRD", "WRD OBJ", "OBJ STR", "STR in STR", "OBJ in STR", "OBJ in OBJ", "" });
  odds = ({ "1", "10", "t0", "1t#0" });
  most_rules = 4;
  most_things = 3;
  synonyms = 30;
  nested = 20;
  livings = 40;
  ordinals = 12;
  wrong = 20;
  generate(700, 75, 8);
}
