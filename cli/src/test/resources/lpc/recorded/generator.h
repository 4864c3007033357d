// Seeded choices, and values written as LPC would write them, for cases that print one record a line.
private int state = 1;

void seed(int value) { state = value; }

// A number from low to high, both included.
int between(int low, int high) {
  state = state * 48271 % 2147483647;
  return low + state / 16 % (high - low + 1);
}

int one_in(int odds) { return between(1, odds) == 1; }

mixed pick(mixed *choices) { return choices[between(0, sizeof(choices) - 1)]; }

// From low to high of the choices, joined.
string some(string *choices, int low, int high) {
  string text = "";
  for (int left = between(low, high); left > 0; left--) text += pick(choices);
  return text;
}

// Every string of that many choices.
string *every(string *choices, int count) {
  string *all = ({ "" });
  while (count--) {
    string *longer = ({});
    foreach (string start in all) longer += map(choices, (: $(start) + $1 :));
    all = longer;
  }
  return all;
}

// That many letters. The alphabet runs on from call to call, so a result shows where each went.
private int letter;
string letters(int count) {
  string text = "";
  while (count--) text += sprintf("%c", 'a' + letter++ % 26);
  return text;
}

void restart_letters() { letter = 0; }

private string *escapes =
    ({ "\\", "\\\\", "\"", "\\\"", "\n", "\\n", "\t", "\\t", "\r", "\\r", "\b", "\\b", "\e", "\\e" });

string shown(mixed value) {
  if (arrayp(value)) return "({" + implode(map(value, (: shown :)), ",") + "})";
  if (!stringp(value)) return "" + value;
#ifdef BYTES
  // Each byte beyond ASCII is written in hexadecimal, as a result may hold part of a character.
  string bytes = "";
  for (int i = 0; i < strlen(value); i++) {
    int code = value[i] & 255;
    int known = member_array(value[i..i], escapes);
    bytes += code > 127 ? sprintf("\\x%02x", code) : known < 0 ? value[i..i] : escapes[known + 1];
  }
  return "\"" + bytes + "\"";
#else
  for (int i = 0; i < sizeof(escapes); i += 2) value = replace_string(value, escapes[i], escapes[i + 1]);
  return "\"" + value + "\"";
#endif
}

// What a call gives, or "error" and what it raises.
string outcome(function call) {
  mixed value;
  string failure = catch(value = evaluate(call));
  return failure ? "error " + shown(failure) : shown(value);
}
