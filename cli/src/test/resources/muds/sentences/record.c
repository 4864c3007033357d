// The simul efuns: seeded choices, the answers of applies, and the record. README.md has the notation.
private string *lines = ({});
private string heading, odds;
private object doomed;
private int state, salt, texts, messages, in_full;

private int stir(int value) {
  value = (value * 48271 + 11) % 2147483647;
  return (value ^ (value >> 13)) * 69621 % 2147483647;
}

void seed(int value) { state = value; }
int roll(int sides) { return (state = stir(state + 1)) % sides; }
int chance(int percent) { return roll(100) < percent; }
mixed pick(mixed *choices) { return choices[roll(sizeof(choices))]; }

void set_doomed(object handler) { doomed = handler; }
string *recorded() { return lines; }
void line(string text) { lines += ({ text }); }
void append(string text) { lines[<1] += " " + text; }

string show(mixed value) {
  if (objectp(value)) return value->label();
  if (stringp(value)) return "\"" + replace_string(value, "\n", "\\n") + "\"";
  if (arrayp(value)) return "{" + implode(map(value, (: show :)), ",") + "}";
  return undefinedp(value) ? "U" : "" + value;
}

private string listed(mixed *values) { return "(" + show(values)[1..<2] + ")"; }

// Each character of answer_odds is one equally likely answer.
void begin_input(string answer_odds, int write_in_full) {
  odds = answer_odds;
  in_full = write_in_full;
  salt = roll(1000000);
  texts = messages = 0;
  heading = 0;
}

// Records a call. What the verb_rule applies of one reading share is written once, as a heading.
void called(object target, string prefix, string form, mixed *arguments) {
  int count = (sizeof(arguments) - 3) / 2;
  string shared;

  if (in_full || form != "verb_rule") {
    line(" " + show(target) + "." + prefix + "_" + form + listed(arguments));
    heading = 0;
    return;
  }
  shared = " [" + arguments[0] + " " + arguments[1] + "|" + implode(arguments[2 + count..], "|") + "]";
  if (shared != heading || prefix == "can") line(heading = shared);
  if (prefix == "direct" || prefix == "indirect") prefix = show(target) + "." + prefix[0..0];
  append(prefix + listed(arguments[2..1 + count]));
}

// An answer depends on the input, the object, the apply and its arguments, not on earlier calls.
mixed answer(object target, string prefix, string form, mixed *arguments) {
  int value = salt;
  mixed given;

  called(target, prefix, form, arguments);
  foreach (int code in show(target) + prefix + form + show(arguments)) {
    value = (value * 131 + code) % 2147483647;
  }
  value = stir(value);
  // A speaker that often refused would hide what the objects do.
  switch (prefix == "can" && !in_full && value / 1000 % 4 ? '1' : odds[value % strlen(odds)]) {
    case '1': given = 1; break;
    case '0': given = 0; break;
    case 'n': given = -3; break;
    case 't': given = "t" + ++texts; break;
    case '#': given = "#t" + ++texts; break;
    case 'e': given = ""; break;
    case 'a': given = ({}); break;
    case '!': lines[<1] += "!"; error("On purpose.\n");
    case 'v': lines[<1] += "(V1 gone)"; if (doomed) doomed->vanish(); given = value / 7 % 2 ? 1 : ({}); break;
    case 'x': lines[<1] += "=gone"; target->vanish(); return 1;
  }
  if (given != 1) lines[<1] += "=" + show(given);
  return given;
}

string explained(mixed *details) {
  line(" m" + ++messages + listed(details));
  heading = 0;
  return "m" + messages;
}
