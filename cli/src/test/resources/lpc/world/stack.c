#include "check.h"

string *order = ({});

void mark(string what) { order += ({ what }); }
mixed *inner(int aspect) { return call_stack(aspect)[0..1]; }
mixed *outer(int aspect) { return this_object()->inner(aspect); }
mapping here() { return dump_trace()[<1]; }

int tidy(int fail) {
  defer((: mark, "first" :));
  defer((: mark, "second" :));
  if (fail) error("spilt");
  mark("body");
  return sizeof(order);
}

void main() {
  object thing = new("/parts/thing", "thing");

  CHECK(({ outer(0), outer(1), outer(2), outer(3), outer(4) }));
  CHECK(call_stack(5));
  CHECK(({ here()["function"], here()["line"], here()["file"], here()["object"] }));
  CHECK(({ tidy(0), order }));
  order = ({});
  CHECK(tidy(1));
  CHECK(order);
  CHECK(function_owner(bind((: this_object :), thing)));
  CHECK(evaluate(bind((: this_object() :), thing)));
  CHECK(bind((: mark :), thing));
  CHECK(bind((: order :), thing));
}
