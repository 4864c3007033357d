// A record is: TEXT WIDTH INDENT -> what terminal_colour(TEXT, codes, WIDTH, INDENT) gives.
#include "generator.h"

// OFF has the same value as RESET, and BOTH only starts with it.
mapping codes = ([ "RESET": "<>", "R": "<r>", "G": "<g>", "OFF": "<>", "BOTH": "<><b>", "NONE": "", "NL": "<\n >" ]);

string *marks = ({ "%^R%^", "%^R%^", "%^G%^", "%^G%^", "%^RESET%^", "%^RESET%^", "%^OFF%^", "%^BOTH%^", "%^NONE%^", "%^NL%^", "%^" });

#ifndef ANY_PADDING
// FluffOS may crash when it pads a line that, with the blank it broke at, passes the width, or one cut
// before a wide character. This errs on the safe side; colour_padding.c has what it leaves out.
int can_pad(string text, int width, int indent) {
  mapping silent = map(codes, (: "" :)) + ([ "RESET": "\b" ]);
  string plain = replace_string(terminal_colour(text, silent), "\b", "");
  string *lines = explode("\b" + terminal_colour(text, silent, width, indent) + "\b", "\n");
  if (sizeof(lines) == sizeof(explode("\b" + plain + "\b", "\n"))) return 1;
  if (width < 2) width = 2;
  if (strsrch(plain, "\t") >= 0 || sizeof(regexp(({ plain }), "[^\b-~]"))) return 0;
  foreach (string line in lines[0..<2]) {
    line = replace_string(line, "\b", "");
    if (strlen(line) > width || (strlen(line) == width && strsrch(plain, line[<1..] + " ") >= 0)) return 0;
  }
  return 1;
}
#endif

void record(string text, int width, int indent) {
#ifndef ANY_PADDING
  if (width < 0 && !can_pad(text, -width, indent)) width = -width;
#endif
  write(shown(text) + " " + width + " " + indent + " -> " +
        outcome((: terminal_colour($(text), codes, $(width), $(indent)) :)) + "\n");
}

// Up to `most` words of up to `longest` letters with gaps between, and sometimes around, them.
// With `odds`, one place in so many has a code; with `others`, some letters are replaced by those.
varargs string prose(int most, int longest, string *gaps, int odds, string *others) {
  string text = one_in(6) ? pick(gaps) : "";
  restart_letters();
  for (int words = between(1, most); words > 0; words--) {
    for (int left = between(1, longest); left > 0; left--) {
      if (odds && one_in(odds)) text += pick(marks);
      text += others && one_in(2) ? pick(others) : letters(1);
    }
    if (odds && one_in(odds)) text += pick(marks);
    if (words > 1 || one_in(3)) text += pick(gaps);
  }
  return odds && one_in(4) ? text + pick(marks) : text;
}

int either_sign(int width) { return one_in(3) ? -width : width; }
