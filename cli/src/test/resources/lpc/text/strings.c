// Splitting, joining, searching and changing strings.
#include "show.h"

void main() {
  SHOW(explode("a,b,,c", ","));
  SHOW(explode(",,a,,", ","));
  SHOW(explode(",,,", ","));
  SHOW(explode("", ","));
  SHOW(explode("a::b:::c", "::"));
  SHOW(explode("a:::", "::"));
  SHOW(explode("a:::::", "::::"));
  SHOW(explode("né👍🏽\r\n", ""));
  SHOW(explode("a\r\nb\r\n", "\n"));
  SHOW(explode("一，二，", "，"));
  SHOW(explode_reversible(",a,,b,", ","));
  SHOW(explode_reversible(",,", ","));
  SHOW(implode(({ "a", 1, "", "b" }), ", "));
  SHOW(implode(({}), ","));
  SHOW(implode(({ 1, 2, 3 }), (: $1 * 10 + $2 :)));
  SHOW(implode(({ 1, 2, 3 }), (: $1 + $2 :), "x"));
  SHOW(implode(({}), (: $1 + $2 :)));
  SHOW(implode(({ "a" }), ",", 1));
  SHOW(replace_string("aaaa", "aa", "b"));
  SHOW(replace_string("a.a.a.a", "a", "xy", 2));
  SHOW(replace_string("a.a.a.a", "a", "", 2, 3));
  SHOW(replace_string("a.a.a.a", "a", "b", 3, 0));
  SHOW(replace_string("a.a", "a", "b", 2, 1));
  SHOW(replace_string("abc", "", "x"));
  SHOW(replace_string("abc", "a", "x", "1"));
  SHOW(replace_string("abc", "a", "x", 1, 2, 3));
  SHOW(({ strsrch("abcabc", "bc"), strsrch("abcabc", "bc", -1), strsrch("abcabc", 'c', 1), strsrch("abc", "x") }));
  SHOW(({ strsrch("abc", ""), strsrch("abc", "", -1), strsrch("", ""), strsrch("abc", 0) }));
  SHOW(({ strsrch("中文中文", "文", -1), strsrch("中文a", 'a'), strsrch("👍🏽👍", "👍"), strsrch("中文", 0x6587) }));
  SHOW(strsrch("abc", -5));
  SHOW(({ capitalize("élan"), capitalize("elan vital"), capitalize(""), lower_case("ÀB-c"), upper_case("àb-C") }));
  SHOW(({ repeat_string("ab", 3), repeat_string("ab", -1), repeat_string("", 5) }));
  SHOW(({ strcmp("a", "d"), strcmp("ab", "a"), strcmp("a", "a"), strcmp("é", "z") }));
  SHOW(({ strwidth("abc"), strwidth("中文"), strwidth("👍🏽"), strwidth("👩‍👩‍👧"), strwidth("\e[1ma\n") }));
  SHOW(({ trim(" \ta b\n"), ltrim("  a "), rtrim("  a "), trim("xyaxy", "yx"), trim("  "), trim(" a ", ""), trim("。中。", "。") }));
  SHOW(({ string_difference("kitten", "sitting"), string_difference("", "abc"), string_difference("same", "same") }));
  SHOW(({ set_bit("", 0), set_bit("", 13), set_bit("_", 6), clear_bit("_", 5), clear_bit("!", 50) }));
  SHOW(({ test_bit("  \"", 13), test_bit("  \"", 12), test_bit("", 99) }));
  SHOW(({ next_bit("! \"", 0), next_bit("! \"", 1), next_bit("! \"", 13), next_bit("", 0) }));
  SHOW(set_bit("", -1));
  SHOW(set_bit("z", 1));
  SHOW(clear_bit("", -1));
  SHOW(test_bit("a", -1));
  SHOW(({ string_encode("中文", "GBK"), string_encode("é中", "latin1"), string_encode("a", "utf-16"), string_encode("a", "UTF_16be") }));
  SHOW(string_decode(string_encode("中文", "big5"), "Big5"));
  SHOW(buffer_transcode(string_encode("中文", "gbk"), "gbk", "utf8"));
  SHOW(string_encode("还€", "big5"));
  SHOW(string_encode("a", "nonesuch"));
  SHOW(buffer_transcode(allocate_buffer(1), "utf8", "nonesuch"));
}
