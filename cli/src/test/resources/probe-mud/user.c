// A user that evaluates "= EXPRESSION" as its own code, and notes what the driver tells it.

string *notes = ({});

void note(mixed *what...) { notes += ({ implode(map(what, (: save_variable :)), " ") }); }

string noted() {
  string all = implode(notes, "; ");
  notes = ({});
  return all;
}

void logon() {
  enable_commands();
  add_action("echo", "echo");
  write("ready\n");
}

int echo(string text) {
  write(text + "\n");
  return 1;
}

mixed process_input(mixed input) {
  object scratch;
  if (!stringp(input) || input[0] == '?') {
    receive(sprintf("got %s\n", bufferp(input) ? sizeof(input) + " bytes" : save_variable(input)));
    return 1;
  }
  if (input == "alias") return "echo expanded";
  if (input[0] != '=') return 0;
  write_file("/scratch.c", "function code() { return (: " + input[1..] + " :); }", 1);
  if (scratch = find_object("/scratch")) destruct(scratch);
  input = evaluate(bind("/scratch"->code(), this_object()));
  if (this_player()) write(sprintf("= %s\n", stringp(input) ? input : save_variable(input)));
  return 1;
}

void spin() { while (1); }
void flood(object victim, int kilobytes) {
  string line = repeat_string("x", 1023) + "\n";
  while (kilobytes-- && victim && interactive(victim)) tell_object(victim, line);
}

void answer(string line, mixed *extra...) { write("answered " + save_variable(({ line }) + extra) + "\n"); }
void keys(string key) {
  write("key " + key + "\n");
  if (key != "q") get_char("keys");
}

void net_dead() { "/user"->note("net_dead"); }
void receive_message(mixed kind, mixed text) { receive(kind + ": " + text + "\n"); }
void receive_snoop(string text) { note("snoop", text); }
void window_size(int width, int height) { note("window_size", width, height); }
void terminal_type(string name) { note("terminal_type", name); }
void receive_environ(string name, string value) { note("receive_environ", name, value); }
void telnet_suboption(string text) { note("telnet_suboption", text); }
void gmcp_enable() { note("gmcp_enable"); }
void gmcp(string message) { note("gmcp", message); }
void msdp_enable() { note("msdp_enable"); }
void msdp(string message) { note("msdp", strlen(message)); }
void msp_enable() { note("msp_enable"); }
void mxp_enable() { note("mxp_enable"); }
int mxp_tag(string tag) { note("mxp_tag", tag); return 1; }
void zmp_command(string name, string *arguments) { note("zmp_command", name, arguments); }
