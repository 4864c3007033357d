#include <edit.h>

void main() {
  start("/text", "one\ntwo\nthree\nfour\n");
  type("2a", "new", "newer", ".", "1i", "top", ".", "3,4c", "changed", ".", "1,$p", "2,3d", "=", "$d", "=",
       "1,2t$", "1m$", "3,4m0", "1,3m2", "1m99", "1m", "1t", "1,$p", "1j", "j", "$j", "j", "1,$p", "q", "Q");
  start("/text", "a cat, a hat\nno match\n(x) é\n");
  type("s/at/&&/p", "s/(.)at/\\1\\&/gp", "s/dog/x/", "s/dog/x/g", "s/a/", "s/(/x/", "1,$s/^/> /g",
       "2s/ m/\\nm/p", "1s!,!\\t/", "1l", "g/match/s//game/p", "2s/x*/-/gp", "$s/$/\\b/p", "1,$p", "x");
  note(read_file("/text"));
}
