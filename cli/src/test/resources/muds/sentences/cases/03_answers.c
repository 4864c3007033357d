// What the answers of can_ and direct_ do to one object or one plural.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBJ", "OBS", "OBS", "OBJ:c", "WRD OBJ", "OBJ to STR", "STR with OBS", "", "STR" });
  odds = ({ "10", "1t#0", "t#0", "##0", "11t", "1t#0nea!" });
  kinds = ({ "plain", "plain", "plain", "plain", "plain", "mute" });
  ordinals = 45;
  plurals = 75;
  described = 5;
  generate(300, 32, 12);
}
