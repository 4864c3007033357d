// not FluffOS: it restores a damaged save up to the fault, or reads the fault as 0. Here no variable changes.
#include "show.h"

int gold = 1;
mixed items = "kept";

void main() {
  buffer packed;

  foreach (string line in ({ "items ({\"a\",\"b", "items ({1,", "items \"cut", "items 12x", "items ?", "items", "items ([1:2,])x" })) {
    write_file("/damaged.o", "gold 2\n" + line, 1);
    SHOW(restore_object("/damaged"));
    SHOW(({ catch(restore_from_string("gold 2\n" + line)) != 0, gold, items }));
  }

  write_file("/damaged.o", "gold 2\n", 1);
  write_buffer("/damaged.o", 7, allocate_buffer(64));
  SHOW(restore_object("/damaged"));

  save_object("/damaged", 2);
  packed = read_buffer("/damaged.o.gz");
  rm("/damaged.o.gz");
  write_buffer("/damaged.o.gz", 0, packed[0..<12]);
  SHOW(restore_object("/damaged"));
  SHOW(({ uncompress_file("/damaged.o.gz"), get_dir("/damaged.o*"), gold, items }));

  // A plain save takes the place of a compressed one, and a failed one leaves no trace.
  items = ({ 1e308 * 10, -1e308 * 10 });
  SHOW(({ save_object("/damaged") > 0, get_dir("/damaged.o*") }));
  items[0] = items;
  SHOW(save_object("/damaged"));
  SHOW(({ restore_object("/damaged"), items[0] > 1e308, items[1] < -1e308, get_dir("/damaged.o*") }));
  SHOW(restore_variable("({inf,-inf,-nan,0e+999,})"));

  // A byte that is not UTF-8 comes back as it went.
  write_buffer("/damaged.o", 0, to_buffer("#\ngold 3\nitems \"caf") + to_buffer(({ 0xE9 })) + to_buffer("\"\n#"));
  packed = read_buffer("/damaged.o", 0, 22);
  rm("/damaged.o");
  write_buffer("/damaged.o", 0, packed);
  SHOW(({ restore_object("/damaged"), gold, strlen(items), items[3] }));
  SHOW(({ save_object("/damaged") > 0, read_buffer("/damaged.o", -4), rm("/damaged.o") }));
}
