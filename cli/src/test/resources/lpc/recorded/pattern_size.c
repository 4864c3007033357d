// not FluffOS: the limit on a pattern's size is lpc2jvm's own
// A record is: COUNT * PART + END -> what regexp("b", that pattern) gives.
#include "generator.h"

int main() {
  foreach (mixed *one in ({ ({ 32766, "a", "" }), ({ 32767, "a", "" }), ({ 16383, "\\.", "" }), ({ 16383, "\\.", "a" }),
                            ({ 32765, "a", "\\" }), ({ 32766, "a", "\\" }), ({ 32767, "*", "" }) }))
    write(one[0] + " * " + shown(one[1]) + " + " + shown(one[2]) + " -> " +
          outcome((: regexp("b", $(repeat_string(one[1], one[0]) + one[2])) :)) + "\n");
  return 0;
}
