// Wrapping text with codes. colour.h explains the records, and has the codes.
#include "colour.h"

string *gaps = ({ " ", " ", " ", "  ", "    ", "\n", "\n\n", " \n" });

int main() {
  seed(103);
  write("# One code at each place\n");
  foreach (string text in ({ "abc def gh", "abcdefgh", "abcd  ef", "ab\ncd\n", "abcd " }))
    for (int at = 0; at <= strlen(text); at++) {
      string marked = (at ? text[0..at - 1] : "") + "%^R%^" + text[at..];
      record(marked, 4, 0);
      record(marked, -5, 2);
    }
  write("# One code after another\n");
  foreach (string pair in every(marks[1..2] + marks[5..], 2)) record(pair + "ab cd\n" + pair, 4, 1);
  write("# No indent\n");
  for (int i = 0; i < 300; i++) record(prose(4, 7, gaps, 6), either_sign(between(2, 10)), 0);
  // Words fit beside the indent: FluffOS may break inside a code on a line that is already too long.
  write("# An indent\n");
  for (int i = 0; i < 450; i++) {
    int room = between(3, 7);
    int indent = between(1, 4);
    record(prose(5, room, gaps, 6), either_sign(room + indent), indent);
  }
  write("# Dropped blanks before a word that is too long\n");
  foreach (string text in ({ "abcde   fghijkl", "abcde %^R%^ fghijkl", "abcde  %^R%^fghijkl", "abcde %^R%^ %^G%^fghijkl" }))
    for (int indent = 0; indent < 3; indent++) record(text, 5, indent);
  write("# Long codes: L is so many of =\n");
  foreach (int size in ({ 97, 98, 99, 100, 194, 195, 196, 197, 198, 199, 200, 300 })) {
    string long_code = repeat_string("=", size);
    foreach (string text in ({ "%^L%^ab cd", "%^L%^%^R%^ab cd", "%^R%^%^L%^%^L%^%^G%^ab\ncd", "%^L%^a%^RESET%^%^L%^b cd" }))
      write("L=" + size + " " + shown(text) + " 3 0 -> " +
            shown(replace_string(terminal_colour(text, codes + ([ "L": long_code ]), 3), long_code, "{L}")) + "\n");
  }
  write("# Codes without RESET\n");
  codes = ([ "R": "<r>" ]);
  record("%^R%^ab cd%^RESET%^ ef\n", 3, 0);
  return 0;
}
