#include <edit.h>

void try(function action) { note(catch(evaluate(action)) || "no error\n"); }

void leave_unsaved() {
  ed_start("/draft");
  map(({ "a", "unsaved", "." }), (: ed_cmd :));
  destruct(this_object());
}

void main() {
  try((: ed_cmd("p") :));
  note(query_ed_mode() + " " + in_edit() + "\n");
  start("/first", "one\ntwo");
  note(query_ed_mode() + " " + in_edit() + "\n");
  try((: ed_start("/second") :));
  type("f", "w second", "1W /second", "w /locked", "w nowhere", "w ", "wx", "w /no/folder", "w /../outside",
       "r second", "0r /first", "r /missing", "r /secret", "1,$p", "e second", "E second", "=", "f third", "f",
       "1,$d", "w", "x");
  note(file_size("/third") + "\n");
  start("/secret", 0);
  type("Q");
  start("/new", 0);
  type("p", "a", "text", ".", "x");
  note(ed_start("/first", 1));
  type("e second", "r second", "f", "w second", "set save", "w", "x");
  new(base_name())->leave_unsaved();
  note(read_file("/rescued_draft"));
}
