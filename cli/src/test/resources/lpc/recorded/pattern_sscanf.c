// Patterns in sscanf. A record is: SUBJECT FORMAT -> ({ the count, the three variables }), or the error.
#include "generator.h"

string *parts = ({ "a", "a", "b", ".", "a+", "b*", "[ab]", "[^a]", "(a|b)", "\\(", "\\)", "\\\\", "\\t", "\\<", "^", "|", "%", "[()]" });
string *faults = ({ "*", "[", "]", "\\{", "[)]", "[(]", "[b-a]" });

mixed *scan(string subject, string format) {
  mixed first, second, third;
  int count = sscanf(subject, format, first, second, third);
  return ({ count, first, second, third });
}

int main() {
  seed(303);
  for (int i = 0; i < 300; i++) {
    string subject = some(({ "a", "a", "a", "b", "b", "(", ")", "\\", "\t", "%" }), 3, 7);
    string format = (one_in(2) ? "%s%(" : "%(") + some(one_in(4) ? parts + faults : parts, 1, 2) + ")";
    write(shown(subject) + " " + shown(format) + " -> " + outcome((: scan($(subject), $(format)) :)) + "\n");
  }
  return 0;
}
