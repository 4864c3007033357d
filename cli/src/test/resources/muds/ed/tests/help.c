// The help is in our own words, so this output is not FluffOS's.
#include <edit.h>

void main() {
  note(ed_start("/text", 1, 20));
  type("h", "", "hs", "hset", "q");
}
