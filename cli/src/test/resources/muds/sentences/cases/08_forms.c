// The four forms of each apply, in the objects and in the verb's object.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBJ in OBJ", "OBS in OBJ", "OBS in OBJ", "LIV to STR", "WRD with OBJ" });
  odds = ({ "1", "111111a!", "11111t#0aa" });
  kinds = ({ "mute", "exact", "anyword", "anyverb", "anyrule", "every" });
  handler_kinds = kinds[1..] + ({ "verb" });
  in_full = 1;
  most_things = 2;
  synonyms = 20;
  ordinals = 8;
  avoided = ({ 815002, 828003 });
  generate(800, 36, 4);
}
