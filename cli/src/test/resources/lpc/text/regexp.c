// Henry Spencer's regular expressions.
#include "show.h"

string first(string text, string pattern) {
  string *pieces = reg_assoc(text, ({ pattern }), ({ 1 }))[0];
  return sizeof(pieces) > 1 ? pieces[1] : 0;
}

void main() {
  SHOW(({ regexp("abc", "^a.c$"), regexp("abc", "^b"), regexp("", ""), regexp("a\nb", "a.b") }));
  SHOW(regexp(({ "cat", 1, "dog", "cow" }), "^c"));
  SHOW(regexp(({ "cat", "dog", "cow" }), "^c", 1));
  SHOW(regexp(({ "cat", "dog", "cow" }), "^c", 3));
  SHOW(regexp("cat", "^c", 1));
  SHOW(({ first("abcd", "a|ab|abc"), first("abcd", "(a|ab)(c|bcd)"), first("xaaab", "a+a?b"), first("ababc", "(ab)*c") }));
  SHOW(({ first("a]-b", "[]-]+"), first("abc1", "[^a-c]"), first("a.b", "\\.b"), first("a\tb", "\\t"), first("(a)", "\\(a\\)") }));
  SHOW(({ first("cat concat cats", " \\<c[a-z]*s\\>"), first("ab cb", ".b\\>$") }));
  SHOW(reg_assoc("if x1 then", ({ "if|then", "[a-z][a-z0-9]*" }), ({ "keyword", "name" }), "space"));
  SHOW(reg_assoc("ab", ({ "x*" }), ({ 1 })));
  SHOW(reg_assoc("ab", ({}), ({}), 7));
  SHOW(reg_assoc("ab", ({ "a" }), ({})));
  foreach (string pattern in ({ "(a", "a)", "[a", "a]", "*a", "a**", "(a*)*", "[b-a]", "a\\", "a\\{", "()()()()()()()()()()" }))
    show(__LINE__, (: regexp, "a", pattern :));
}
