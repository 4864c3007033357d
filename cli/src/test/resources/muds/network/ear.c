string name;

void create(string given, object place) {
  name = given;
  if (place) move_object(place);
}

void wake() { enable_commands(); }
void catch_tell(string text) { SAY(name + " is told " + text); }
void receive_message(mixed kind, mixed text) { SAY(name + " gets " + kind + " " + save_variable(text)); }
void speak(object except) { say("speech", except); }
