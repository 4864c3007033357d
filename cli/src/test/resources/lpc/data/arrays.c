#include "show.h"

int twice(int n, int extra) { return 2 * n + extra; }
int odd(int n) { return n % 2; }
string kind() { return "test"; }

void main() {
  mixed *items = ({ "ab", "abc", 1, 1.0, "abc", 0, ({}) });
  mixed one = 1, text = "a";

  SHOW(allocate(2));
  SHOW(allocate(2, "x") + allocate(2, 7) + allocate(1, 0.5));
  SHOW(allocate(4, (: $1 % 2 ? "odd" : $1 * 0.5 :)));
  SHOW(allocate(-1));
  SHOW(allocate(4000001));

  SHOW(map(({ "abc", 1, 1.0, 0, ({}), 2 }), (: member_array($1, $(items)) :)));
  SHOW(member_array("abc", items, 2));
  SHOW(member_array("abc", items, 99));
  SHOW(member_array("a", items, 1, 1));
  SHOW(member_array("abc", items, 0, 2));
  SHOW(member_array("abc", items, 3, 2));
  SHOW(member_array((: floatp :), items, 0, 4));
  SHOW(member_array(1, items, -1));
  SHOW(({ member_array('c', "abcabc"), member_array('c', "abcabc", 3), member_array('z', "abc"), member_array(0, "abc") }));
  SHOW(member_array(text, "abc"));
  SHOW(member_array('a', "abc", 4));
  SHOW(member_array('a', "abc", 0, 2));

  SHOW(map(({ 1, 2 }), (: twice :), 100));
  SHOW(map_array(({ 1, 2 }), "twice", this_object(), 10));
  SHOW(map(({ 1, 2 }), "twice", file_name()));
  SHOW(map(({ 1, 2 }), "missing"));
  SHOW(map(({ 1 }), "twice", one));
  SHOW(map(({ 1 }), "twice", "/nowhere"));
  SHOW(map(({}), "twice", one));
  SHOW(map(({ 1, 2, 3 }), (: ({ 0.5, "x", 3 })[$1 - 1] :)));
  SHOW(map("abc", (: $1 == 'b' ? 0 : $1 - 32 :)));
  SHOW(map_mapping(([ 1: 2, 3: 4 ]), (: $1 * $2 + $3 :), 100));

  SHOW(filter(({ 1, 2, 3 }), "odd"));
  SHOW(filter_array(({ 0, 0.0, "", ({}) }), (: $1 :)));
  SHOW(filter(({ 1 }), "missing"));
  SHOW(filter("a1b2", (: $1 > '9' :)));
  SHOW(filter("aé", (: $1 < 0 :)));
  SHOW(filter_mapping(([ 1: 2, 3: 3 ]), (: $1 == $2 :)));

  SHOW(unique_array(({ 1, 2, 3, 4, 5, 7 }), (: $1 % 3 :)));
  SHOW(unique_array(({ 1, 2, 3, 4, 5, 7 }), (: $1 % 3 :), 1));
  SHOW(map(unique_array(({ this_object(), 3, this_object() }), "kind"), (: sizeof :)));
  SHOW(unique_mapping(({ 1, 2, 3, 5 }), "odd"));
  SHOW(keys(unique_mapping(({ 1, 2, 3, 5 }), "odd"))[0] == keys(([ 0: 0, 1: 0 ]))[0]);
  SHOW(unique_mapping(({ "a", "bb", "cc" }), (: strlen($1) + $2 :), 10));

  SHOW(({ max(({ 1, 2.5, 2 })), min(({ 1, 0.5, 2 }), 1), max(({ "a", "b", "b" }), 1), min(({ 3, -3 })) }));
  SHOW(max(({})));
  SHOW(min(({})));
  SHOW(max(({ 1, "a" })));
  SHOW(min(({ 1, ({}) })));
}
