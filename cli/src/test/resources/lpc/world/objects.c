#include "check.h"

void main() {
  object a, b, journal = load_object("/parts/journal");

  CHECK(find_object("/parts/thing"));
  CHECK(a = new("/parts/thing", "a"));
  CHECK(b = clone_object("parts//thing.c", "b"));
  CHECK(find_object("parts/thing.c"));
  CHECK(find_object(file_name(a)) == a);
  CHECK(file_name(b));
  CHECK(base_name("/x/y#12"));
  CHECK(({ clonep(a), clonep(), clonep("a"), virtualp(a) }));
  CHECK(children("/parts/thing.c"));
  CHECK(objects((: clonep :)));
  CHECK(member_array(a, objects()) > member_array(b, objects()));
  CHECK(new("/parts/missing"));
  CHECK(load_object("/parts/thing#99"));
  CHECK(load_object("/parts/../parts/sealed"));
  CHECK(new(file_name(a)));
  CHECK(({ test_load("/parts/chest"), test_load("/parts/missing"), find_object("/parts/chest") }));
  CHECK(test_load("/parts/journal") && find_object("/parts/journal") == journal);

  a->act((: set_notify_destruct(1) :));
  CHECK(({ query_notify_destruct(a), query_notify_destruct(b) }));
  CHECK(a->act((: set_notify_destruct(2) :)));
  destruct(a);
  CHECK(({ a, journal->take() }));

  destruct(find_object("/parts/thing"));
  CHECK(b->query_name());
  CHECK(children("/parts/thing"));

  a = load_object("/parts/chest");
  a->act((: set_heart_beat(3) :));
  a->act((: call_out("note", 5, "late") :));
  store_variable("keys", 0, a);
  CHECK(({ query_heart_beat(a), heart_beats(), sizeof(call_out_info()) }));
  reload_object(a);
  CHECK(({ query_heart_beat(a), heart_beats(), sizeof(call_out_info()) }));
  CHECK(({ fetch_variable("keys", a), fetch_variable("creations", a) }));
}
