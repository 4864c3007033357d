string notes = "";
object *everyone = ({});

void add_note(string line) { notes += line + "\n"; }

void flag(string name) {
  mixed failure = catch(("/tests/" + name)->main());
  // With no this_player, write goes to the console.
  enable_commands();
  disable_commands();
  write(notes + (failure || ""));
  shutdown(0);
}

void set_users(object *users) {
  everyone = users;
  parse_refresh();
}

object *parse_command_users() { return everyone; }
string *parse_command_prepos_list() { return ({ "in", "to", "from", "at", "with", "out of" }); }
string *parse_command_id_list() { return ({ "thing" }); }
string *parse_command_plural_id_list() { return ({ "things" }); }
string *parse_command_adjective_id_list() { return ({ "the" }); }
string parse_command_all_word() { return "all"; }
mixed parser_error_message(mixed *details...) { return ({ "error" }) + details; }

void error_handler(mapping details, int caught) {
  if (!caught) add_note("  uncaught: " + trim(details["error"]));
}

string get_root_uid() { return "Root"; }
string get_bb_uid() { return "Root"; }
string creator_file(string file) { return "Root"; }
string domain_file(string file) { return "core"; }
string author_file(string file) { return "staff"; }
int valid_read() { return 1; }
int valid_write() { return 1; }
int valid_seteuid() { return 1; }
