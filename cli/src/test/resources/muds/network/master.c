string forbidden;
string *asked = ({});

void flag(string name) {
  call_out((: SAY("timed out"), shutdown(1) :), 60);
  ("/" + name)->main();
}

void forbid(string operation) { forbidden = operation; }
string last_asked() { return asked[<1]; }

int valid_socket(object caller, string operation, mixed *details) {
  asked += ({ sprintf("%s by %s on %d to %s %d", operation, file_name(caller), details[0], details[2], details[3]) });
  return operation != forbidden;
}

int valid_read() { return 1; }
int valid_write() { return 1; }
int valid_shadow() { return 1; }
string get_root_uid() { return "root"; }
string get_bb_uid() { return "root"; }
string creator_file(string file) { return "root"; }
string domain_file(string file) { return "root"; }
string author_file(string file) { return "root"; }
