// flags: --encoding Big5
// not FluffOS: it has no --encoding, so it writes these files as UTF-8.
#include "show.h"

string name;

void main() {
  // The second byte of this character in Big5 is a backslash.
  string merit = sprintf("%c", 0x529F), smile = sprintf("%c", 0x1F600);

  SHOW(({ write_file("/legacy.txt", merit, 1), read_buffer("/legacy.txt"), read_file("/legacy.txt"), read_bytes("/legacy.txt") }));
  SHOW(({ write_file("/legacy.txt", smile), write_file("/legacy.txt", merit), read_file("/legacy.txt"), read_buffer("/legacy.txt", 0, 3) }));
  name = merit;
  SHOW(({ save_object("/legacy") > 0, read_buffer("/legacy.o", -6), name = 0, restore_object("/legacy"), name }));
  SHOW(({ write_file("/legacy.o", "name \"" + merit + "\"\n", 1), name = 0, restore_object("/legacy"), name }));
  name = merit + smile;
  SHOW(({ save_object("/legacy") > 0, name = 0, restore_object("/legacy"), name }));
  SHOW(({ rm("/legacy.txt"), rm("/legacy.o") }));
}
