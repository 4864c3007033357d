int refusing;

object connect(int port) { return refusing ? 0 : new("/user"); }
void refuse() { refusing = 1; }

int valid_read(string path, object caller, string operation) { return 1; }
int valid_write(string path, object caller, string operation) { return 1; }
int valid_bind(object binder, object old_owner, object new_owner) { return 1; }
int valid_shadow(object target) { return 1; }
string get_root_uid() { return "root"; }
string get_bb_uid() { return "root"; }
string creator_file(string file) { return "root"; }

mapping get_mud_stats() { return ([ "GENRE": "Test", "PORT": ({ "1", "2" }) ]); }

void error_handler(mapping error, int caught) {
  if (this_interactive() && !caught) tell_object(this_interactive(), "error: " + error["error"]);
}

void crash(string reason, object player, object running) {
  debug_message("crash: " + reason);
  foreach (object user in users()) tell_object(user, "closing down\n");
  shutdown(-1);
}
