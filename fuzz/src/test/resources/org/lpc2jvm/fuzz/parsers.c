// Hands fuzzed input to the runtime's parsers. For telnet it is the master and the player too.
class pair { mixed first, second; }

mixed one, two, three;

int restores_all_or_nothing() {
  one = two = three = 7;
  return !catch(restore_object("/saved")) || (one == 7 && two == 7 && three == 7);
}

void restore_value(string text) { save_variable(restore_variable(text)); }

// The first line is the format, and the rest the text.
void scan(string input) {
  int cut = strsrch(input, "\n");
  mixed a, b, c;
  sscanf(input[cut + 1..], input[0..cut - 1], a, b, c);
}

void format(string input) {
  string words = "several words,\n日本語 and \e[1mcolour\e[0m";
  catch(sprintf(input, words, words, words, words));
  catch(sprintf(input, 12, -7, 3, 65));
  catch(sprintf(input, 9, words, 2.5, ({ words, "x" })));
  sprintf(input, ({ 1, 2 }), ([ 1: new(class pair) ]), 1e300, 0);
}

object connect() { return new("/subject"); }
void logon() {}
int valid_read() { return 1; }
