// A label may be repeated where the switch has no ranges.
string number(int n) {
  switch (n) {
    case 1: case 1: return "one";
    case 2: return "two";
  }
}

string word(string text) {
  switch (text) {
    case "a": case "b": case "a": return "early";
    default: return "late";
  }
}

void main() { write(number(1) + " " + number(2) + " " + word("a") + " " + word("z") + "\n"); }
