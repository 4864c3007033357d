#include <edit.h>

void main() {
  start("/text", "one\ntwo\nthree\nfour\nfive\nsix\n");
  type("", "=", "$", "", "2,4p", "3,2p", "0p", "99", "-2", "+", "--", "$-1,$", "2;+2p", ",p", "1,2,3p",
       "2ka", "'a,'a+1l", "k1", "'A", "'b", "//", "/f/", "//", "?t?", "/six/=", "=", "/seven/", "/(/",
       "1", "/one/", "g/o/p", "v/o/=", "2,5g/e/.,+1p", "g", "g/o/a", "y", "px", "1,2a", "1q", "q");
  write_file("/long", implode(map(allocate(60, (: $1 + 1 :)), (: "" + $1 :)), "\n") + "\n");
  note(ed_start("/long", 6));
  type("z", "30z.", "30z-", "30z--", "30z++", "2z-", "58z", "30Z", "30Z.", "30Z-", "q");
}
