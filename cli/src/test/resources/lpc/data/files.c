#include "show.h"

mixed *without_times(mixed *entries) { return map(entries, (: $1[0..1] :)); }

void main() {
  SHOW(({ mkdir("/w"), mkdir("/w"), mkdir("/w/x/y"), mkdir("w/sub/") }));
  SHOW(({ write_file("/w/a", "1\n2\r\n"), write_file("w/a", "3\n4"), write_file("/w/empty", "") }));
  SHOW(({ read_file("/w/a"), read_file("/w/a", 2), read_file("/w/a", 2, 2), read_file("/w/a", 4, 9), read_file("/w/a", 5) }));
  SHOW(({ read_file("/w/a", -1), read_file("/w/a", -3, 1), read_file("/w/a", -9), read_file("/w/a", 1, -1) }));
  SHOW(({ read_file("/w/empty"), read_file("/w/empty", 3), read_file("/w"), read_file("/w/none"), read_file("/w/a/") }));
  SHOW(({ write_file("/w/b", "old"), write_file("/w/b", "é\n\n", 1), read_file("/w/b", -1), read_file("/w/b", 3) }));
  SHOW(write_file("/w/x/y", "text"));
  SHOW(write_file("/w/sub", "text", 1));
  SHOW(({ file_size("/w/a"), file_size("/w"), file_size("/"), file_size(""), file_size("/w/none"), file_size("/w/a/") }));
  SHOW(({ file_length("/w/a"), file_length("/w"), file_length("/w/none") }));

  SHOW(({ read_bytes("/w/a", 2, 3), read_bytes("/w/a", -2), read_bytes("/w/a", 8), read_bytes("/w/a", -9), read_bytes("/w/b", 1, 1) }));
  SHOW(read_bytes("/w/a", 0, 99999999));
  SHOW(({ write_bytes("/w/b", 0, "ab"), write_bytes("/w/b", -1, "cd"), write_bytes("/w/b", 9, "x"), read_file("/w/b") }));

  SHOW(({ get_dir("/w/"), get_dir("/w/."), get_dir("/w"), get_dir("/w/a"), get_dir("/w/none"), get_dir("/none/"), get_dir("/none/*") }));
  SHOW(({ get_dir("/w/*"), get_dir("/w/?"), get_dir("/w/*m*y"), get_dir("/w/\\a"), get_dir("/w/a/") }));
  SHOW(without_times(get_dir("/w/", -1)));
  SHOW(({ stat("/w/a")[0], abs(stat("/w/a")[1] - time()) < 600, stat("/w/a")[2], sizeof(stat("/w/a")), stat("/w/"), stat("/w/none") }));
  SHOW(abs(stat(__FILE__)[2] - time()) < 600);

  SHOW(({ cp("/w/a", "/w/c"), cp("/w/b", "/w/c"), cp("/w/c", "/w/sub"), read_file("/w/sub/c"), cp("/w/a", "/w/x/y"), cp("/w/a", "/..") }));
  SHOW(cp("/w/none", "/w/c"));
  SHOW(cp("/w/a", "/w/a"));
  SHOW(({ rename("/w/c", "/w/d"), rename("/w/d", "/w/sub"), rename("/w/sub/", "/w/moved"), get_dir("/w/moved/"), rename("/w/a", "/..") }));
  SHOW(rename("/w/none", "/w/c"));
  SHOW(rename("/w/a", "/w/x/y"));
  SHOW(rename("/w/a", "/w"));

  SHOW(({ write_file("/w/z", "one\n", 2), write_file("/w/z", "two\n", 2), read_buffer("/w/z", 0, 2), read_file("/w/z") }));
  SHOW(({ compress_file("/w/b"), compress_file("/w/b.gz"), file_size("/w/b"), read_file("/w/b.gz") }));
  SHOW(({ uncompress_file("/w/a"), uncompress_file("/w/b.gz"), uncompress_file("/w/z", "/w/plain"), read_bytes("/w/plain"), get_dir("/w/") }));

  SHOW(map(({ "/w/../w/a", "/./w/a", "//w/a", "/w//a", "/w/..", "..", "/w/a#b" }), (: file_size :)));
  SHOW(({ write_file("/w/n#1", "x"), write_file("/w/n#x", "x"), write_file("/w/名.c", "x"), get_dir("/w/名*") }));
  SHOW(({ rm("/w/moved"), rmdir("/w/moved"), rmdir("/w/a"), rm("/w/none"), rm("/w/moved/c"), rm("/w/moved/d"), rmdir("/w/moved/") }));
  foreach (string name in get_dir("/w/")) rm("/w/" + name);
  SHOW(rmdir("/w"));
}
