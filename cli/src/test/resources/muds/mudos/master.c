// A master in the style of the 1990s.
string get_root_uid() { return "Root"; }
string get_bb_uid() { return "Backbone"; }
string creator_file(string file) { return "Root"; }
string domain_file(string file) { return explode(file, "/")[0]; }
static int valid_read(string file, mixed user, string efun_name) { return "/security"->allows(file); }
static void log_error(string file, string message) { write("the master hears " + message); }

static void flag(string which) {
  write(file_size("/security.c") > 0);
  catch(load_object("/broken"));
  "/heir"->begin();
}
