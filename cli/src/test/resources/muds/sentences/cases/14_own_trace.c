// The debug argument. The trace has a layout of its own, so this output is lpc2jvm's.
// FluffOS crashes when a catch_tell hears its trace.
inherit "/generator";

void main() {
  rules = ({ "OBJ", "OBS", "OBJ in OBJ", "STR" });
  odds = ({ "1", "11t#0" });
  most_rules = 2;
  most_things = 2;
  wrong = 25;
  traced = 1;
  speaker_kind = "listener";
  generate(1000, 5, 4);
}
