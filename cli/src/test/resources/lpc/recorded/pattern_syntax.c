// Operators, well formed and not. pattern.h explains the records.
#include "pattern.h"

string *signs = ({ "a", ".", "*", "+", "?", "|", "(", ")", "[", "]", "^", "$", "\\", "<", "{" });
string *atoms = ({ "a", "a", "b", "b", ".", " ", "[ab]", "[^a]", "\\.", "\\*", "\\(", "\\)", "\\\\", "\\t", "{", "<", "-" });
string *faults = ({ "*", "+", "?", "(", ")", "[", "]", "\\", "\\{", "\\}", "[b-a]", "()*", "^", "|" });

string well_formed(int depth) {
  string pattern = "";
  for (int left = between(1, 3); left > 0; left--) {
    if (one_in(8)) pattern += pick(({ "^", "\\<", "\\<", "\\>", "$" }));
    pattern += depth && one_in(4) ? "(" + well_formed(depth - 1) + ")" : pick(atoms);
    if (one_in(4)) pattern += pick(({ "*", "+", "+", "?" }));
    if (left > 1 && one_in(4)) pattern += "|";
  }
  return pattern;
}

string subject() { return some(({ "a", "a", "a", "b", "b", "ab", " ", " ", ".", "*", "(", ")", "\\", "\t", "{", "<", "-" }), 6, 12); }

int main() {
  seed(302);
  write("# Every short pattern\n");
  for (int size = 0; size <= 2; size++)
    foreach (string pattern in every(signs, size)) record(pattern, "aa" + pattern + "b");
  foreach (string pattern in every(({ "a", "*", "?", "|", "(", ")", "^", "\\<" }), 3)) record(pattern, "aa ba");
  write("# Well formed, but for repeats of what may be empty\n");
  for (int i = 0; i < 600; i++) record(well_formed(2), subject());
  write("# Several mistakes at once\n");
  for (int i = 0; i < 500; i++) record(some(faults + atoms[0..7], 3, 6), subject());
  write("# Groups\n");
  for (int count = 8; count <= 11; count++) {
    record(repeat_string("(a)", count), "aaaaaaaaaaaa");
    record(repeat_string("(", count) + "a" + repeat_string(")", count), "ab");
    record(repeat_string("(", count), "ab");
    record(repeat_string("\\(a\\)", count), "ab");
  }
  write("# Newlines and words\n");
  foreach (string pattern in ({ "^a", "b$", "a.b", "a[^x]b", "a\nb", "a\\nb", "a\\\nb", "\\<b", "a\\>", "\\<\\<a", "\\<1", "\\<_" }))
    write(shown(pattern) + " selects " +
          shown(regexp(({ "a\nb", "b\na", "b\n", "anb", "a_b", "a1b", "a-b", "1", "_" }), pattern)) + "\n");
  return 0;
}
