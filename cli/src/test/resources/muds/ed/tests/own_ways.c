#include <edit.h>

// Where the editor departs from FluffOS's, so this output is our own.
void main() {
  start("/code", "void f() {\nm = ([ 1: a[0] ]);\ng(function(int x) {\nreturn x;\n});\nh();\n}\n");
  type("I", "1,$p", "g/g/c", "$=", "Q");
  start("/long", repeat_string("x", 5000) + "\n");
  type("s/x/xx/g", "w");
  for (int i = 0; i < 11; i++) note(ed_cmd("1,$t$"));
  type("$=", "Q");
}
