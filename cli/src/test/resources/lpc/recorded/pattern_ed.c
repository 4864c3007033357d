// flags: --options pattern_ed.options
// not FluffOS: its default build has no ed_start
// Patterns in ed. A record is: OPTION COMMAND -> what the command prints, given the line below.
#include "generator.h"

#define LINE "ab (ab) a|b (a)(b) \\ aab"

string *parts = ({ "a", "a", "b", "(", ")", "\\(", "\\)", "(a)", "\\(a\\)", "(ab)", "\\(a|b\\)", "+", "|", "\\|", "[()]", "[\\(]", "\\\\", "\\<", "\\{" });

int main() {
  seed(304);
  write(shown(LINE) + "\n");
  foreach (string option in ({ "noexcompatible", "excompatible" })) {
    ed_start();
    ed_cmd("set " + option);
    for (int i = 0; i < 120; i++) {
      string command = "s/" + (i < sizeof(parts) ? parts[i] : some(parts, 2, 3)) + "/<&>/gp";
      foreach (string line in ({ "a", LINE, "." })) ed_cmd(line);
      write(option + " " + shown(command) + " -> " + shown(ed_cmd(command)) + "\n");
    }
    ed_cmd("Q");
  }
  return 0;
}
