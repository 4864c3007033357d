// A record is: PATTERN SUBJECT -> the subject with each match that reg_assoc finds in « », or the error.
#include "generator.h"

string marked(string pattern, string subject) {
  string *pieces = reg_assoc(subject, ({ pattern }), ({ 1 }))[0];
  string text = "";
  for (int i = 0; i < sizeof(pieces); i++) text += i % 2 ? "«" + pieces[i] + "»" : pieces[i];
  return text;
}

// A pattern that might match nothing at the end is given to regexp instead, and the record has a digit
// for each of "", "a", "ab", "b a", "$" and the subject.
// FluffOS's reg_assoc reads past the end after an empty match there.
void record(string pattern, string subject) {
  int empty;
  string failure = catch(empty = regexp("", pattern));
  if (failure)
    write(shown(pattern) + " -> error " + shown(failure) + "\n");
  else if (empty || strsrch(pattern, "$") >= 0 || strsrch(pattern, "\\>") >= 0) {
    string *subjects = ({ "", "a", "ab", "b a", "$", subject });
    write(shown(pattern) + " " + shown(subject) + " -> regexp " +
          implode(map(subjects, (: "" + regexp($1, $(pattern)) :)), "") + "\n");
  } else
    write(shown(pattern) + " " + shown(subject) + " -> " + outcome((: marked($(pattern), $(subject)) :)) + "\n");
}

// The characters of ASCII that a pattern matches as a whole, with runs shortened to FIRST..LAST.
private string *ascii = ({});
string members(string pattern) {
  string *runs = ({});
  mixed *found;
  if (!sizeof(ascii))
    for (int code = 1; code < 128; code++) ascii += ({ sprintf("%c", code) });
  found = regexp(ascii, "^" + pattern + "$", 1);
  for (int i = 0; i < sizeof(found); i += 2) {
    int first = found[i + 1];
    while (i + 2 < sizeof(found) && found[i + 3] == found[i + 1] + 1) i += 2;
    runs += map(({ first == found[i + 1] ? ({ first }) : ({ first, found[i + 1] }) }),
                (: implode(map($1, (: sprintf($1 > 32 && $1 < 127 ? "%c" : "x%02x", $1) :)), "..") :));
  }
  return sizeof(runs) ? implode(runs, " ") : "none";
}

// A record of another kind: PATTERN takes those characters, when put between ^ and $.
void record_members(string pattern) {
  string taken;
  string failure = catch(taken = members(pattern));
  write(shown(pattern) + (failure ? " -> error " + shown(failure) : " takes " + taken) + "\n");
}
