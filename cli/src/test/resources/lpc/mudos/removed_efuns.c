// flags: --dialect mudos
// not FluffOS: it no longer has these efuns.
// Efuns that later drivers dropped.
string weather(string when) { return "rain " + when; }
int number() { return 7; }

int main() {
  write(break_string("the quick brown fox jumps over", 10) + "\n");
  write(break_string("the quick brown fox", 8, "> "));
  write(process_string("It is @@weather|today@@, @@number@@ and @@none@@.\n"));
  write(process_value("number:" + file_name()) + " " + process_value("number:/none") + "\n");
  write(strlen(to_utf8("caf\xe9", "ISO-8859-1")) + " " + strlen(utf8_to("café", "ISO-8859-1")) + "\n");
  write_file("/long.txt", repeat_string("x", 2000) + "\nlast line\n", 1);
  write(tail("/long.txt") + " " + tail("/none.txt") + "\n");
  rm("/long.txt");
  return 0;
}
