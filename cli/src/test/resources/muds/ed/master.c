string notes = "";
int setup;

void add_note(string text) { notes += text; }

void flag(string name) {
  mixed failure = catch(("/tests/" + name)->main());
  write(notes + (failure || ""));
  shutdown(0);
}

int retrieve_ed_setup(object editor) { return setup; }

int save_ed_setup(object editor, int settings) {
  add_note(sprintf("[saved %x for %O]\n", settings, editor));
  setup = settings;
  return 1;
}

string make_path_absolute(string path) { return path == "nowhere" ? 0 : "/" + path; }
string get_save_file_name(string file) { return "/rescued_" + file; }
int valid_read(string path) { return path != "/secret"; }
int valid_write(string path) { return path != "/locked"; }
string get_root_uid() { return "Root"; }
string get_bb_uid() { return "Root"; }
string creator_file(string file) { return "Root"; }
string domain_file(string file) { return "core"; }
string author_file(string file) { return "staff"; }
