inherit "/parts/saved";
inherit "/parts/sibling";
nosave inherit "/parts/unsaved";

#include "show.h"

int secret;
mixed gold;
mapping skills;
object friend;

void restore_lost_variable(mixed value, string name) { write("lost " + name + " " + render(value) + "\n"); }
mixed *state() { return ({ query_saved(), query_sibling(), scratch, secret, gold, skills, friend }); }

void main() {
  string saved;

  title = "the \"Bold\"\n";
  set_secret(1);
  secret = 3;
  gold = 0;
  skills = ([ "sword": ({ 1.5 }) ]);
  friend = this_object();
  SHOW(saved = save_object());
  SHOW(save_object(1));
  SHOW(save_object("/player"));
  SHOW(read_file("/player.o") == saved);

  set_secret(7);
  gold = 8;
  SHOW(({ restore_object("/player.o", 1), state() }));
  SHOW(({ restore_object("player.c"), state() }));
  set_sibling(2);
  SHOW(saved = save_object());
  restore_from_string(saved);
  SHOW(state());
  restore_from_string("# a comment\r\ngold 12\r\ncache 1\nold ({1,})", 1);
  SHOW(state());

  SHOW(({ save_object("/player", 2) > 0, file_size("/player.o"), read_buffer("/player.o.gz", 0, 2) }));
  gold = 0;
  SHOW(({ restore_object("/player"), gold, rm("/player.o.gz") }));
  SHOW(restore_object("/player"));
  SHOW(({ write_file("/player.o", ""), restore_object("/player"), gold, rm("/player.o") }));
  SHOW(save_object("/nowhere/player"));
  SHOW(save_object("/../player"));
  SHOW(restore_object("/../player"));
  SHOW(save_object(1, 1));
}
