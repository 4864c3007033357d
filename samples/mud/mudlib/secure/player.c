// A player's body. Its variables, but for the nosave ones, are what is saved.

inherit THING;

#define SECONDS_TO_RECONNECT 300

private string password_hash;
private int wizard;
private string last_room;
private string *carried = ({});
private nosave string name;

private nosave mapping aliases = ([
  "l": "look", "i": "inventory", "take": "get",
  "n": "go north", "s": "go south", "e": "go east", "w": "go west", "u": "go up", "d": "go down",
  "north": "go north", "south": "go south", "east": "go east", "west": "go west",
  "up": "go up", "down": "go down",
]);

protected void create(string given) {
  if (!given) return;
  name = given;
  restore_object(SAVE_DIR + name);
  set_names(name);
  set_short(capitalize(name));
  set_long(capitalize(name) + " looks glad to be ashore.");
}

int is_wizard() { return wizard; }

private int is_called_by(string file) { return base_name(previous_object()) == file; }

void save() {
  if (environment()) {
    last_room = file_name(environment());
    carried = map(all_inventory(), (: base_name :));
  }
  save_object(SAVE_DIR + name);
}

// Makes this a new character.
void found(string password, int first) {
  if (!is_called_by(LOGIN)) return;
  password_hash = crypt(password, 0);
  wizard = first;
  save();
}

int has_password(string password) {
  return is_called_by(LOGIN) && crypt(password, password_hash) == password_hash;
}

// Tells everyone else in the room what this player does.
void announce(string deed) {
  tell_room(environment(), query_short() + " " + deed + "\n", this_object());
}

void look() { tell_object(this_object(), environment()->describe(this_object())); }

void move_quietly(mixed room) { move_object(room); }

void travel(mixed room) {
  move_object(room);
  announce("arrives.");
  look();
}

void enter_game() {
  if (!is_called_by(LOGIN)) return;
  remove_call_out("leave_game");
  if (environment()) {
    look();
    return;
  }
  enable_commands();
  set_living_name(name);
  add_action("run_command", "", 1);
  // What was saved may have been deleted or broken since.
  foreach (string item in carried) catch(new(item)->move(this_object()));
  if (!last_room || catch(travel(last_room))) travel(START_ROOM);
}

void leave_game() {
  save();
  announce("leaves the game.");
  foreach (object item in all_inventory()) destruct(item);
  destruct(this_object());
}

protected void net_dead() {
  save();
  call_out("leave_game", SECONDS_TO_RECONNECT);
}

protected string process_input(string line) {
  line = trim(line);
  if (line[0] == '\'') return "say " + line[1..];
  return aliases[line] || line;
}

private string find_command(string verb) {
  if (!regexp(verb, "^[a-z]+$")) return 0;
  foreach (string folder in wizard ? ({ COMMAND_DIR, WIZARD_COMMAND_DIR }) : ({ COMMAND_DIR })) {
    if (find_object(folder + verb) || file_size(folder + verb + ".c") > 0) return folder + verb;
  }
  return 0;
}

protected int run_command(string argument) {
  string file = find_command(aliases[query_verb()] || query_verb());
  if (file) file->run(this_object(), argument);
  return !!file;
}

// The editor belongs to the object that starts it.
void edit(string file) {
  if (is_called_by(WIZARD_COMMAND_DIR + "ed")) ed(file);
}
