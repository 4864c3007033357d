// Each character alone, escaped and in brackets. pattern.h explains the records.
#include "pattern.h"

int main() {
  foreach (string form in ({ "%c", "\\%c", "[%c]", "[\\%c]", "[a%c]" })) {
    write("# " + form + "\n");
    for (int code = 8; code < 127; code++)
      if (code > 31 || code < 11 || code == 13) record_members(sprintf(form, code));
  }
  write("# Beyond ASCII\n");
  foreach (string pattern in ({ "é", "\\é", "é+", "(é)+", "^.$", "^..$", "^...$", "^[é]$", "^[é][é]$", "^[é]+$", "^[^é]+$",
                                "^[^a]$", "^[^a]+$", "^[à-ü]+$", "^[ü-à]+$", "^[a-é]+$", "[é-a]", "^é?$", "^中*$", "\\<é", "a\\>" }))
    write(shown(pattern) + " selects " + outcome((: regexp(({ "", "a", "é", "éé", "è", "aé", "中" }), $(pattern)) :)) + "\n");
  return 0;
}
