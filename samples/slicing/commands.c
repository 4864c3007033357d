// Ranges and range lvalues: reading a command line and tidying a name.

string title(string name) {
  if (name[0..3] == "the ") name[0..3] = "";
  if (name[<1] == '.') name = name[0..<2];
  name[0] -= 'a' - 'A';
  return name;
}

int main() {
  string *pending = ({ "look at the keeper.", "go north", "look at the lamp" });

  while (sizeof(pending)) {
    string line = pending[0];

    pending = pending[1..];
    write(line[..7] == "look at " ? "You study " + title(line[8..]) + ".\n" : "You " + line + ".\n");
  }
  return 0;
}
