object connect(int port) { return new("/user"); }
string get_save_file_name(string file, object who) { return file + "." + base_name(who)[1..]; }
int valid_read() { return 1; }
int valid_write() { return 1; }
string get_root_uid() { return "Root"; }
string get_bb_uid() { return "Root"; }
string creator_file(string file) { return "Root"; }
string domain_file(string file) { return "core"; }
string author_file(string file) { return "staff"; }
