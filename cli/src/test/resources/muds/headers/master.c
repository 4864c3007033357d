string get_root_uid() { return "root"; }
string get_bb_uid() { return "root"; }
string creator_file(string path) { return "root"; }
string domain_file(string path) { return "root"; }
string author_file(string path) { return "root"; }
int valid_write() { return 1; }
void log_error(string file, string message) {}
void error_handler(mapping details, int caught) {}

int delegates;

mixed valid_read(string path, object reader, string operation) {
  if (operation != "include") return 1;
  if (delegates) return "/guard"->allows(path);
  debug_message(sprintf("asked about %s for %s", path, file_name(reader)));
  switch (path) {
    case "first/skipped.h":
    case "secret/key.h":
      return 0;
    case "first/moved.h":
      return "/secret/key.h";
    case "first/climbing.h":
      return "/first/../secret/key.h";
  }
  return 1;
}

void show(string room) {
  string word;
  debug_message(room + ": " + (catch(word = ("/room/" + room)->word()) ? "does not load" : word));
}

void flag(string name) {
  delegates = name == "delegated";
  foreach (string room in ({ "skipping", "moving", "prying", "climbing" })) show(room);
  shutdown(0);
}
