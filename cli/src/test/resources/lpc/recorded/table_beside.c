// Tables beside text, columns and each other, and odd directives. table.h explains the records.
#include "table.h"

int main() {
  seed(203);
  write("# Odd directives and arguments\n");
  foreach (string format in ({ "%#s", "%#.2s", "%#8.0s", "%#:4s", "%8#s", "%##8s", "%#=8s", "%=#8s", "%#+8s", "%# 8s",
                               "%#8.20s", "%#8O", "%#8d", "%#8c", "%@#8s", "%-@#8s|" }))
    foreach (mixed value in ({ "a\nb\nc", 0, 65, ({ "a\nb\nc", "d\ne\nf\ng\nh" }) })) record(format, value);
  foreach (int width in ({ 0, 1, 9 }))
    foreach (int columns in ({ 0, 1, 2, 12 })) record("%-#*.*s|", width, columns, "a\nb\nc");
  write("# Text around a table\n");
  for (int i = 0; i < 200; i++) {
    string format = pick(({ "", "> ", "top\n>>> ", "é中 " }));
    format += directive(one_in(4) ? "'.'" : "", 4, 16);
    record(format + pick(({ "", "|", "\n", " |\nend", "\n\n" })), items(7, 1, 3));
  }
  write("# Side by side\n");
  for (int i = 0; i < 400; i++) {
    string format = pick(({ "", "", ">" }));
    mixed *arguments = ({});
    for (int fields = between(2, 3); fields > 0; fields--) {
      int is_column = one_in(4);
      format += is_column ? "%-=" + between(4, 7) + "s" : directive(one_in(4) ? "'.'" : "", 4, 13);
      arguments += ({ is_column ? pick(({ "on", "one two six", "one two six ten won" })) : items(6, 1, 3) });
      format += pick(({ "", "|", "|", " ", "|", "\n" }));
    }
    record(format, arguments...);
  }
  return 0;
}
