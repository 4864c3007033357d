int listening;

void say(mixed value) { debug_message(stringp(value) ? value : save_variable(value)); }
void listen(int on) { listening = on; }

private mixed judge(string action, string path, string operation) {
  if (listening) say(action + " " + path + " for " + operation);
  if (path == "/faulty") error("the check itself failed");
  if (path == "/alias") return "/real";
  if (path == "/trick") return "/../outside";
  return path != "/secret" && (action == "read" || path != "/readonly");
}

mixed valid_read(string path, object who, string operation) { return judge("read", path, operation); }
mixed valid_write(string path, object who, string operation) { return judge("write", path, operation); }
int valid_link(string from, string to) { return to != "/unlinked"; }
int valid_database(object who, string action, mixed *details) {
  if (listening) say(action + " " + save_variable(details));
  return !sizeof(details) || details[0] != "forbidden";
}

string get_root_uid() { return "Root"; }
string get_bb_uid() { return "Backbone"; }
string creator_file(string file) { return "Root"; }
void error_handler(mapping details, int caught) { if (!caught) say("error: " + details["error"]); }
void flag(string name) { ("/" + name)->main(); }
