object *everyone = ({});

void flag(string name) {
  mixed failure = catch(("/cases/" + name)->main());
  // With no this_player, write goes to the console.
  enable_commands();
  disable_commands();
  // FluffOS's console has much else on it, so the record goes to a file too.
  rm("/" + name + ".out");
  foreach (string text in recorded() + (failure ? ({ failure }) : ({}))) {
    write(text + "\n");
    write_file("/" + name + ".out", text + "\n");
  }
  shutdown(0);
}

void set_users(object *users) {
  everyone = users;
  parse_refresh();
}

object *parse_command_users() { return everyone; }
string *parse_command_prepos_list() { return ({ "in", "to", "with" }); }
string parser_error_message(mixed *details...) { return explained(details); }
void error_handler(mapping details, int caught) {}

string get_root_uid() { return "Root"; }
string get_bb_uid() { return "Root"; }
string creator_file(string file) { return "Root"; }
string domain_file(string file) { return "core"; }
string author_file(string file) { return "staff"; }
int valid_read() { return 1; }
int valid_write() { return 1; }
int valid_seteuid() { return 1; }
