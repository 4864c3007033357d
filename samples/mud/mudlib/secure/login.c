// Holds a new connection until it has given a name and a password.

#define HIDDEN 1
#define NO_ESCAPE 2
#define SECONDS_TO_LOG_IN 120

private string name;

private void ask(string question, function answer, int flags) {
  write(question);
  input_to(answer, flags | NO_ESCAPE);
}

private void enter(object player) {
  if (interactive(player)) {
    tell_object(player, "\nYou have logged in from somewhere else.\n");
    remove_interactive(player);
  }
  exec(player, this_object());
  player->enter_game();
  destruct(this_object());
}

private void check_password(string password) {
  object player = find_player(name) || new(PLAYER, name);
  if (player->has_password(password)) {
    write("\n");
    enter(player);
    return;
  }
  write("\nThat is not the password.\n");
  if (!environment(player)) destruct(player);
  destruct(this_object());
}

private int is_taken() { return file_size(SAVE_DIR + name + ".o") >= 0; }

private void choose_password(string password) {
  object player;
  if (strlen(password) < 4 || strlen(password) > 100) {
    ask("\nFrom 4 to 100 characters, please: ", (: choose_password :), HIDDEN);
  } else if (is_taken()) {
    ask("\nSomeone has just taken that name. Password: ", (: check_password :), HIDDEN);
  } else {
    write("\n");
    player = new(PLAYER, name);
    player->found(password, !sizeof(get_dir(SAVE_DIR + "*.o")));
    enter(player);
  }
}

private void take_name(string typed) {
  name = lower_case(trim(typed));
  if (strlen(name) > 16 || !regexp(name, "^[a-z][a-z]+$")) {
    ask("A name is 2 to 16 letters. What is your name? ", (: take_name :), 0);
  } else if (is_taken()) {
    ask("Password: ", (: check_password :), HIDDEN);
  } else {
    ask("A new face! Choose a password: ", (: choose_password :), HIDDEN);
  }
}

protected void logon() {
  call_out((: destruct(this_object()) :), SECONDS_TO_LOG_IN);
  ask(BOLD("Welcome to Lantern Quay.") + "\nWhat is your name? ", (: take_name :), 0);
}

protected void net_dead() { destruct(this_object()); }

protected void write_prompt() {}
