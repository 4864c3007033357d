// Words that are several things at once, and words out of place. Every apply says yes or 0.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBS", "OBS", "OBS", "LVS" });
  odds = ({ "1", "1", "10" });
  most_things = 4;
  puns = 55;
  nested = 25;
  described = 45;
  wrong = 12;
  noise = 35;
  generate(200, 24, 16);
}
