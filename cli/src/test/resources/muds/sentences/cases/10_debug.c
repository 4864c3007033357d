// The debug argument changes no apply and no result. The speaker does not hear the trace.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBS", "OBJ in OBJ", "STR" });
  odds = ({ "1", "11t#0" });
  most_rules = 2;
  most_things = 2;
  wrong = 25;
  traced = 1;
  avoided = ({ 1007003 });
  generate(1000, 12, 4);
}
