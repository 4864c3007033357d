// Colour codes, with and without wrapping.
#include "show.h"

#define CODES ([ "RED": "<r>", "BOLD": "<b>", "RESET": "<0>", "NONE": "" ])
#define PROSE "A %^RED%^long red %^BOLD%^road winds%^RESET%^ to the distant sea.\n"

mixed terminal_colour_replace(string piece) {
  return piece == "ALIAS" ? "RED" : piece == "OWN" ? "<own>" : 0;
}

void main() {
  SHOW(terminal_colour("plain", CODES));
  SHOW(terminal_colour("%^RED%^a%^NONE%^%^UNKNOWN%^b%", CODES));
  SHOW(terminal_colour("%^%^", CODES));
  SHOW(terminal_colour("%^ALIAS%^a%^OWN%^b", CODES));
  SHOW(terminal_colour(PROSE, CODES, 14));
  SHOW(terminal_colour(PROSE + PROSE, CODES, 16, 3));
  SHOW(terminal_colour("one two three\nfour", CODES, -10, 2));
  SHOW(terminal_colour("%^RED%^unbreakablewords", CODES, 6, 1));
  SHOW(terminal_colour("a\tb c\td", CODES, 12));
  SHOW(terminal_colour("中文字符换行", CODES, 5));
  SHOW(terminal_colour("one two", ([]), 4));
  SHOW(terminal_colour("abcde", CODES, 1, 9));
}
