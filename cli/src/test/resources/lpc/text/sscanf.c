// Each directive of sscanf, alone and after %s, and what stays unassigned.
#include "show.h"

mixed *scan(mixed input, mixed format) {
  mixed first = "-", second = "-", third = "-";
  int count = sscanf(input, format, first, second, third);
  return ({ count, first, second, third });
}

void main() {
  SHOW(scan("give 25 coins", "%s %d %s"));
  SHOW(scan("give coins", "%s %d %s"));
  SHOW(scan("a:b:c", "%s:%s"));
  SHOW(scan("a:b", "%*s:%s"));
  SHOW(scan("12 left", "%d"));
  SHOW(scan("  -12 +7", "%d%d"));
  SHOW(scan("99999999999999999999 -99999999999999999999", "%d %d"));
  SHOW(scan("ff 0x1F", "%x %x"));
  SHOW(scan("1.5e3 .5 0x10", "%f %f %f"));
  SHOW(scan("1e x", "%f%s"));
  SHOW(scan("room-12b", "%s%d%s"));
  SHOW(scan("none", "%s%d"));
  SHOW(scan("at 0x1f", "%s%x"));
  SHOW(scan("v.25", "%s%f"));
  SHOW(scan("50% off", "%d%% %s"));
  SHOW(scan("half% off", "%s%% %s"));
  SHOW(scan("none", "%s%%"));
  SHOW(scan("abc123", "%([a-z]+)%(1(2|3)*)"));
  SHOW(scan("abc123def", "%s%([0-9]+)%s"));
  SHOW(scan("abc", "%s%([0-9]+)"));
  SHOW(scan("abc", "%([0-9]+)"));
  SHOW(scan("", "%s"));
  SHOW(scan("abc", ""));
  SHOW(scan("abc", "abd%y"));
  SHOW(scan("abc", "abc%y"));
  SHOW(scan("abc", "abc%"));
  SHOW(scan("abc", "%s%"));
  SHOW(scan("abc", "%s%s"));
  SHOW(scan("abc", "%(a"));
  SHOW(scan("abc", "%s%(a"));
  SHOW(scan("1 2 3 4", "%d %d %d %d"));
  SHOW(scan("1 2 x4", "%d %d %s%d"));
  SHOW(scan(0, "%s"));
  SHOW(scan("a", 1));
}
