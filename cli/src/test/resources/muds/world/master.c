mapping rules = ([]);
string *preloaded = ({});

// Tests give the master its answers: a value, or a function of the apply's arguments.
void rule(string apply, mixed answer) { rules[apply] = answer; }
private mixed ask(string apply, mixed usual, mixed *arguments...) {
  return undefinedp(rules[apply]) ? usual : evaluate(rules[apply], arguments...);
}

void flag(string name) { ("/tests/" + name)->main(); }
string *epilog() { return ({ "/first", 0, "/second" }); }
void preload(string file) { preloaded += ({ file }); }
string *query_preloaded() { return preloaded; }

string get_root_uid() { return "Root"; }
string get_bb_uid() { return "Backbone"; }
mixed creator_file(string file) { return ask("creator_file", "Root", file); }
string domain_file(string file) { return ask("domain_file", "core", file); }
string author_file(string file) { return ask("author_file", "staff", file); }
string privs_file(string file) { return "privs of " + file; }

int valid_read(string path, object who, string efun_name) { return ask("valid_read", 1, path, efun_name); }
int valid_write() { return 1; }
int valid_object(object ob) { return ask("valid_object", 1, ob); }
int valid_seteuid(object ob, string euid) { return euid != "God"; }
int valid_hide(object ob) { return ask("valid_hide", 0, ob); }
int valid_bind() { return ask("valid_bind", 1); }
int valid_shadow() { return 0; }
int valid_override(string file, string name, string main) { return ask("valid_override", 1, file, name, main); }

mixed compile_object(string name, int clone, mixed *arguments) { return ask("compile_object", 0, name, clone, arguments); }
mixed get_include_path(string file) { return ask("get_include_path", ({ ":DEFAULT:" }), file); }
mixed include_file(string compiled, string from, string path) { return ask("include_file", path, path); }
mixed inherit_program(string from, string path, int priv) { return ask("inherit_program", path, path, priv); }
void log_error(string file, string message) { ask("log_error", 0, file, message); }
void error_handler(mapping details, int caught) { ask("error_handler", 0, details, caught); }
