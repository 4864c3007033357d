// The four spellings of each apply, from the most exact to the most general.
#define APPLY(name) mixed name(mixed *arguments...) { return called(#name, arguments); }

private mixed called(string name, mixed *arguments) {
  note("  " + name + describe(arguments));
  return ({ "no answer" });
}

string label() { return "forms"; }
string *parse_command_id_list() { return ({ "form" }); }
string *parse_command_plural_id_list() { return ({ "forms" }); }
int inventory_visible() { return 1; }
int inventory_accessible() { return 1; }

APPLY(can_give_obj_to_obj)
APPLY(can_give_obj_word_obj)
APPLY(can_verb_obj_word_obj)
APPLY(direct_give_obj_to_obj)
APPLY(direct_verb_obj_word_obj)
APPLY(indirect_give_obs_to_obj)
APPLY(indirect_give_obj_word_obj)
APPLY(do_give_obs_word_obj)
APPLY(do_verb_obs_word_obj)
int can_verb_rule() { return 1; }
int direct_verb_rule() { return 1; }
int indirect_verb_rule() { return 1; }
void do_fail() { error("Broken"); }

void main() {
  object me = make("ann", make("room"), ([ "can": ({}) ]));

  parse_init();
  move_object(environment(me));
  parse_add_rule("give", "OBS to OBJ");
  parse_add_synonym("hand", "give");
  parse_add_rule("idle", "");
  parse_add_rule("fail", "");
  try(me, "Hand forms to form", "idle", "fail");
  SHOW(parse_my_rules(me, "give forms to me"));
  SHOW(parse_my_rules(me, "give forms to me", 1));
  SHOW(parse_my_rules(me, "give hat to me"));
  me->set("can", (: catch(parse_my_rules($(me), "idle")) :));
  try(me, "idle");
}
