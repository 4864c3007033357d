// How a sentence is cut into words, and how STR, WRD and literals take them.
void main() {
  object me = make("ann", make("room"));

  make("café", environment(me));
  "/verbs"->add("say", "STR", "STR to STR", "");
  "/verbs"->add("set", "WRD WRD", "WRD STR");
  "/verbs"->add("climb", "from OBJ");
  "/verbs"->add("look up", "STR");
  try(me, "say", "say Hello,  World! ", "  SAY it's (quite) so ;)", "say go to bed to Bob",
      "say ;)", "say\tx", "say, hi", "'say hi", "set x 1", "set a-b c", "set x", "climb from café",
      "climb out café", "Look  Up the word", "look", "say " + repeat_string("x ", 255));
}
