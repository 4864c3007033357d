// Perl's regular expressions.
#include "show.h"

#define ANY_CASE (1 << 16)
#define MULTILINE (1 << 17)
#define UNGREEDY (1 << 19)
#define ANCHORED (1 << 21)

string numbered(string group, int index, string suffix) {
  return index ? group + suffix : 0;
}

void main() {
  SHOW(({ stringp(pcre_version()), pcre_match("abc", "B"), pcre_match("abc", "B", ANY_CASE), pcre_match("abc", "b", ANCHORED) }));
  SHOW(sizeof(pcre_cache()) > 0);
  SHOW(pcre_match(({ "cat", "dog", "Cow" }), "^c", 1, ANY_CASE));
  SHOW(pcre_match_all("a1 b22", "(\\w)(\\d+)"));
  SHOW(pcre_match_all("a中b", "[ab]*?"));
  SHOW(pcre_match_all("a\nb\n", "^.$", MULTILINE));
  SHOW(pcre_match_all("<a><b>", "<.+>", UNGREEDY));
  SHOW(pcre_match_all("aaaaa", "a{2,3}|a{,1}"));
  SHOW(pcre_match_all("ab ab cd", "(?<word>\\b\\w+) \\k<word>|(?<=c)d(?!x)"));
  SHOW(pcre_match_all("x(a(b)c)(d", "\\((?:[^()]++|(?R))*\\)"));
  SHOW(pcre_match_all("<a> b <c", "(<)?\\w(?(1)>)"));
  SHOW(pcre_match_all("key=value", "(?x) \\w+ = \\K .* # the value"));
  SHOW(pcre_match_all("ab", "(?|(a)|(b))"));
  SHOW(pcre_match_all("aaab aaa", "(?>a+)a|(a|)+b"));
  SHOW(pcre_match_all("É中a.*1", "(?i)é\\p{Han}\\pL\\Q.*\\E[[:digit:]]"));
  SHOW(pcre_match_all("a\r\nb\e", "\\R|\\x62\\033"));
  SHOW(pcre_extract("ac", "(a)(?<b>b)?(?P<c>c)(d)?", 1));
  SHOW(pcre_extract("x", "(a)"));
  SHOW(pcre_assoc("Hi, you", ({ "[a-z]+", "," }), ({ 1, 2 }), 9, ANY_CASE));
  SHOW(pcre_replace("a1-b2", "((a)1)-(b)", ({ "X", "Y", "Z" })));
  SHOW(pcre_replace("a1", "(a)", ({})));
  SHOW(pcre_replace("a1", "(a)", ({ 1 })));
  SHOW(pcre_replace_callback("ab cd", "(\\w+) (\\w+)", (: upper_case($1) + $2 :)));
  SHOW(pcre_replace_callback("AB", "(a)(b)", "numbered", this_object(), "!", ANY_CASE));
  foreach (string pattern in ({ "(a", "a)", "[a", "+", "a**", "[b-a]", "a\\", "a{2,1}", "(?<=a+)b", "(a)\\2", "(?z)", "[[:foo:]]", "(?<n>a)(?<n>b)" }))
    show(__LINE__, (: pcre_match, "a", pattern :));
}
