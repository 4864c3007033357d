// Destructing a container needs no stack for the depth of its contents.
#include "check.h"

void main() {
  object outer = new("/parts/box");

  for (int i = 0; i < 5000; i++) {
    object box = new("/parts/box");
    outer->move(box);
    outer = box;
  }
  CHECK(sizeof(deep_inventory(outer)));
  destruct(outer);
  CHECK(children("/parts/box"));
}
