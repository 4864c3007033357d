// A record is: FORMAT ARGUMENTS... -> what sprintf gives.
#include "generator.h"

void record(string format, mixed *arguments...) {
  mixed value;
  string failure = catch(value = sprintf(format, arguments...));
  write(implode(map(({ format }) + arguments, (: shown :)), " ") + " -> " +
        (failure ? "error " + shown(failure) : shown(value)) + "\n");
}

// Up to `most` lines of letters. With `others`, some letters are replaced by those.
varargs string items(int most, int shortest, int longest, string *others) {
  string text = "";
  restart_letters();
  for (int count = between(1, most); count > 0; count--) {
    for (int left = between(shortest, longest); left > 0; left--)
      text += others && one_in(2) ? pick(others) : letters(1);
    if (count > 1 || one_in(5)) text += "\n";
  }
  return text;
}

// That many lines of one letter.
string alphabet(int count) {
  restart_letters();
  return implode(map(allocate(count), (: letters(1) :)), "\n");
}

string *alignments = ({ "-", "-", "", "|", "-|" });
string *pads = ({ "'.'", "'.'", "'=+'", "'123'", "' '", "0" });

// A table's directive, with a number of columns half of the time.
string directive(string pad, int narrowest, int widest) {
  string start = "%" + pick(alignments) + "#" + pad;
  start += between(narrowest, widest);
  return start + (one_in(2) ? "." + between(1, 5) : "") + "s";
}
