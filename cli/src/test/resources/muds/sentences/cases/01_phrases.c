// Noun phrases for one object. Every apply says yes.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBS", "LIV", "LVS", "OBJ:v", "OBS:v", "LIV:v", "OBJ:c", "OBJ:l", "OBJ:p", "OBJ:lvp" });
  nested = 45;
  livings = 30;
  remote = 35;
  described = 35;
  wrong = 20;
  noise = 12;
  generate(100, 30, 14);
}
