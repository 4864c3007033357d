// Sets in brackets. pattern.h explains the records.
#include "pattern.h"

string *parts = ({ "a", "c", "f", "z", "0", "9", "A", "-", "-", "-", "-", "^", "]", "[", ".", "*", "+", "?", "$", "|", "(", ")", "{",
                   "\\]", "\\-", "\\^", "\\\\", "\\t", "\\b", "\\n", "\\<", "\\>", "\\(", "\\." });

int main() {
  seed(301);
  write("# Every short set\n");
  for (int size = 0; size <= 3; size++)
    foreach (string inside in every(({ "a", "e", "-", "^", "]", "\\]", "\\-" }), size)) record_members("[" + inside + "]");
  write("# Ranges\n");
  foreach (string low in ({ "a", "b", "c", "*", ".", "]", "\\t", "\\<", "(" }))
    foreach (string high in ({ "a", "b", "c", "+", "?", "|", "^", "[", "\\r", "\\>", "\\]" })) record_members("[" + low + "-" + high + "]");
  foreach (string pattern in ({ "[a-c-e]", "[a-e-c]", "[a-c-]", "[--a]", "[+--]", "[[:alpha:]]", "[\\d]", "[\\{]" })) record_members(pattern);
  write("# Mixed\n");
  for (int i = 0; i < 600; i++) record_members((one_in(5) ? "[^" : "[") + some(parts, 1, 5) + "]");
  return 0;
}
