// not FluffOS: these efuns report on this driver, in their own layout.
#include "check.h"

mixed *kept;

int has(string text, string part) { return strsrch(text, part) >= 0; }
int figure(string text, string label) { return to_int(trim(explode(explode("-" + text, label + ":")[1], "\n")[0])); }

void main() {
  object lost = new("/parts/thing", "lost"), chest = load_object("/parts/chest");
  int before = memory_info(this_object());

  call_out("main", 100);
  CHECK(map(({ "Objects", "Clones", "Programs", "Call outs" }), (: figure(mud_status(), $1) :)));
  CHECK(({ has(mud_status(1), "JVM"), has(malloc_status(), "bytes"), figure(cache_stats(), "Call caches") }));
  CHECK(({ has(query_load_average(), "0.00 cmds/s"), sizeof(rusage()), rusage()["utime"] > 0 }));
  CHECK(has(dump_file_descriptors(), "file descriptors"));

  kept = ({ new("/parts/thing", "kept"), ([ new("/parts/thing", "key"): allocate_buffer(5000) ]) });
  CHECK(({ memory_info(this_object()) - before > 5000, memory_summary()["reports.c"]["kept"] > 5000 }));
  CHECK(get_garbage());
  destruct(kept[0]);
  destruct(keys(kept[1])[0]);
  checked = 0;
  CHECK(({ reclaim_objects(), reclaim_objects(), sizeof(kept[1]) }));
  CHECK(({ refs(kept), refs(5) }));

  CHECK(({ program_info(chest)["functions"], program_info(chest)["code size"] < program_info()["code size"] }));
  CHECK(({ figure(debug_info(0, chest), "heart beat"), figure(debug_info(1, chest), "variables") }));
  CHECK(has(debug_info(2, chest), "secret: 7"));
  dump_prog(chest, 0, "/reports.dump");
  CHECK(has(read_file("/reports.dump"), "float weigh(int, object *);"));
  dumpallobj("/reports.dump");
  CHECK(has(read_file("/reports.dump"), file_name(lost)));
  CHECK(dump_stralloc("/reports.dump") == read_file("/reports.dump"));
  CHECK(dumpallobj("/../outside"));
  trace_start("/reports.dump");
  trace_end();
  CHECK(read_file("/reports.dump")[0..0]);
  CHECK(trace_start("/reports.dump", 9999));
  rm("/reports.dump");
  CHECK(catch(dump_jemalloc(), debug_message("to the log, not the output")));
}
