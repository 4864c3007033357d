// Wrapped columns and tables, alone and side by side.
#include "show.h"

#define PROSE "The well-worn path (north/south) costs $12.50, or so they say."
#define NAMES "ant\nbee\ncat\ndog\neel\nferret\ngnu"

void main() {
  SHOW(sprintf("%-=12s", PROSE));
  SHOW(sprintf("%=12s\nafter", PROSE));
  SHOW(sprintf("%|=20s|\n", PROSE));
  SHOW(sprintf("> %-=20.12s|%-=8s\n", PROSE, "one two three"));
  SHOW(sprintf("%-=8s%-=8s\n", "one two three", PROSE));
  SHOW(sprintf("%-=5s", "unbreakable words here"));
  SHOW(sprintf("%-=10s", "first\n\n  indented line\n"));
  SHOW(sprintf("%-=10s", "short\n"));
  SHOW(sprintf("%-=10s\n", ""));
  SHOW(sprintf("%-=7s", "中文字符，可以换行。"));
  SHOW(sprintf("%@-=6s\n", ({ "aa bb cc", "dd", "ee ff gg hh ii" })));
  SHOW(sprintf("%-#24s", NAMES));
  SHOW(sprintf("%#24s\n", NAMES + "\n"));
  SHOW(sprintf("%-#12.3s\n", NAMES));
  SHOW(sprintf("%-#'.'25.4s\n", NAMES));
  SHOW(sprintf("%-#'.'25.5s\n", "a\nb"));
  SHOW(sprintf("%-#3s\n", NAMES));
  SHOW(sprintf("%-=10s %-#16s\n", "some animals that we know", NAMES));
  SHOW(sprintf("%-#10s", ""));
}
