#include <edit.h>

void main() {
  note(ed_start("/text", 1, 20));
  type("h", "", "hs", "hset", "q");
}
