// Where the parser departs from FluffOS's, so this output is our own.
int can_hum() { return 1; }
void do_hum() { note("  humming"); }
void catch_tell(string text) { note(trim(text)); }

void main() {
  object me = make("ann", make("room"));
  mixed *endless = ({ me, 0 });

  parse_init();
  parse_add_rule("hum", "");
  "/verbs"->add("rub", "OBJ");
  me->set("can", (: parse_sentence("hum") :));
  try(me, "rub ann");
  me->set("can", 1);
  endless[1] = endless;
  SHOW(me->say_among("rub hat", endless, ([])));
  enable_commands();
  SHOW(parse_sentence("hum", 1));
}
