// The driver's way into the mudlib: it asks this object who connects and who may do what.

object connect(int port) { return new(LOGIN); }

string *epilog(int load_empty) {
  mkdir(SAVE_DIR[0..<2]);
  return ({ START_ROOM });
}

void preload(string file) { load_object(file); }

private int is_secure(object caller) { return file_name(caller)[0..7] == "/secure/"; }

private string absolute(string path) { return path[0] == '/' ? path : "/" + path; }

// Saves hold password hashes, so the editor does not get them even through the player.
int valid_read(string path, object caller, string operation) {
  return absolute(path)[0..4] != "/data" || (is_secure(caller) && operation != "ed_start");
}

int valid_write(string path, object caller, string operation) {
  if (operation == "ed_start") return caller->is_wizard() && absolute(path)[0..6] == "/world/";
  return is_secure(caller);
}

string make_path_absolute(string path) { return absolute(path); }

string get_root_uid() { return "mud"; }
string get_bb_uid() { return "mud"; }
string creator_file(string file) { return "mud"; }
string domain_file(string file) { return "mud"; }
string author_file(string file) { return "mud"; }
string privs_file(string file) { return "mud"; }

// Compile errors go to the wizard whose update caused them.
void log_error(string file, string message) {
  if (this_player() && this_player()->is_wizard()) write(message);
  else debug_message(message);
}

void error_handler(mapping error, int caught) {
  if (caught) return;
  debug_message(sprintf("%s:%d: %s", error["file"] || "driver", error["line"], error["error"]));
  if (this_player()) write("Something went wrong. The wizards have been told.\n");
}

void crash(string reason, object player, object running) {
  foreach (object user in users()) {
    tell_object(user, "\nThe lanterns go out. The mud is shutting down.\n");
    user->save();
  }
}
