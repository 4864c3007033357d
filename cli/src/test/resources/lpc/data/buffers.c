#include "show.h"

void main() {
  buffer bytes = allocate_buffer(6);

  SHOW(allocate_buffer(-1));
  SHOW(({ write_buffer(bytes, 0, "ab"), write_buffer(bytes, -4, 0x43440045), bytes }));
  SHOW(({ write_buffer(bytes, 5, "ab"), write_buffer(bytes, -7, ""), write_buffer(bytes, 6, "") }));
  SHOW(({ read_buffer(bytes), read_buffer(bytes, 1, 2), read_buffer(bytes, -1), read_buffer(bytes, 6) }));
  SHOW(({ read_buffer(bytes, -7), read_buffer(bytes, 0, -1), read_buffer(bytes, 4) }));
  SHOW(({ write_buffer("/bytes.bin", 0, bytes), write_buffer("/bytes.bin", 6, 258), write_buffer("/bytes.bin", 11, 1) }));
  SHOW(({ read_buffer("/bytes.bin"), read_buffer("/bytes.bin", -3, 2), read_buffer("/missing") }));
  SHOW(write_buffer("/bytes.bin", 0, 0));
  SHOW(rm("/bytes.bin"));

  SHOW(compress("aaaaaaaaaaaaaaaa"));
  SHOW(uncompress(compress(bytes)));
  SHOW(uncompress("text"));
  SHOW(uncompress(bytes));
  SHOW(uncompress(compress(bytes)[0..<3]));
}
