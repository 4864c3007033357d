// flags: --dialect mudos --encoding UTF-8
// not FluffOS: it has no dialect in which a string may hold part of a character
// A record is: PATTERN -> the pieces that reg_assoc cuts the subject into; every second one is a match.
#define BYTES
#include "generator.h"

int main() {
  string subject = "aéé è中(b)";
  write(shown(subject) + "\n");
  foreach (string pattern in ({ "é", "\\é", "é+", "(é)+", "a.", "[é]", "[^é]+", "[à-ü]+", "[b-é]+", "[é-a]", "\\(.\\)", "\\<.", "\\{", "a\\" }))
    write(shown(pattern) + " -> " + outcome((: reg_assoc($(subject), ({ $(pattern) }), ({ 1 }))[0] :)) + "\n");
  return 0;
}
