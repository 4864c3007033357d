// sprintf's types, sizes, alignment and padding, and its errors.
#include "show.h"

void main() {
  printf("%s has %d%%\n", "printf", 100);
  SHOW(sprintf("[%5s][%-5s][%|5s][%|-5s][%2s]", "ab", "ab", "ab", "ab", "abc"));
  SHOW(sprintf("[%.2s][%5.2s][%:3s][%:3s][%.0s]", "abc", "abc", "abcd", "a", "abc"));
  SHOW(sprintf("[%*s][%-*.*s][%:*s][%*d]", 4, "a", 4, 2, "abc", 2, "abc", -4, 1));
  SHOW(sprintf("[%d][%i][%+d][% d][%+ d][%+d]", 1, -2, 3, 4, 5, -6));
  SHOW(sprintf("[%05d][%05d][%-05d][%.4d][%8.4d][%0*d]", 12, -12, 12, -12, 12, 4, 7));
  SHOW(sprintf("[%x][%X][%o][%x][%.4x][%+x]", 255, 255, 8, -1, 10, 10));
  SHOW(sprintf("[%d][%d][%d]", 2.7, -2.7, 9223372036854775807));
  SHOW(sprintf("[%f][%.2f][%8.3f][%+.1f][%f][%.0f]", 1.5, 2.675, -0.0005, 0.25, 3, 1.5));
  SHOW(sprintf("[%.2f][%.2f][%.2f][%.1f][%.20f]", 0.125, 0.375, 999.999, 1.0e15, 0.1));
  SHOW(sprintf("[%g][%g][%g][%.3g][%g]", 100000.0, 1000000.0, 0.00001, 3.14159, 5));
  SHOW(sprintf("[%c][%3c][%-3c][%c]", 'a', 'b', 'c', 0x4e2d));
  SHOW(sprintf("[%'-='7s][%-'.'5s][%|'*'6s]", "a", "b", "c"));
  SHOW(sprintf("[%6s][%-6s][%.3s][%'中'6s][%-'中'6s]", "中文", "é", "中文", "a", "a"));
  SHOW(sprintf("[%6s][%-6s]", "\e[31mred\e[0m", "a\tb"));
  SHOW(sprintf("[%s][%@3d][%@s][%@-3s]", 0, ({ 1, 2 }), ({}), ({ "a", "b" })));
  SHOW(sprintf("unused", 1, 2));
  SHOW(sprintf("%'a\\\\b\\''8s", "x"));
  SHOW(sprintf("%s %s", "one"));
  SHOW(sprintf("%s %s", "one", 2));
  SHOW(sprintf("%d", "one"));
  SHOW(sprintf("%x", 1.5));
  SHOW(sprintf("%c", 0));
  SHOW(sprintf("%c", 0x378));
  SHOW(sprintf("%*s", "a", "b"));
  SHOW(sprintf("%.s", "a"));
  SHOW(sprintf("%.*s", -1, "a"));
  SHOW(sprintf("%y", 1));
  SHOW(sprintf("100%", 1));
  SHOW(sprintf("%@s", "a"));
  SHOW(sprintf("%''5s", "a"));
  SHOW(sprintf("%'a5s", "a"));
  SHOW(sprintf("%'\\a'5s", "a"));
  SHOW(sprintf("%=s", "a"));
  SHOW(sprintf("%2000000000s", "a"));
}
