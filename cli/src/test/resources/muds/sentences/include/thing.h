// An object of a generated world. ASKED and DONE say which forms of the applies it has.
string name;
mapping traits;

void set_up(string label, mapping given) {
  name = label;
  traits = given;
  if (!traits["unknown"]) parse_init();
}

string label() { return name; }
mixed trait(string which) { return traits[which]; }
void move(object place) { move_object(place); }
void vanish() { destruct(this_object()); }
void add(string verb, string rule) { parse_add_rule(verb, rule); }
void alias(string word, string verb) { parse_add_synonym(word, verb); }
void alias_rule(string word, string verb, string rule) { parse_add_synonym(word, verb, rule); }
mixed say(string sentence) { return parse_sentence(sentence); }
mixed say_mine(object speaker, string sentence, int perform) {
  return parse_my_rules(speaker, sentence, perform);
}
mixed say_among(string sentence, mixed *objects, mapping nicknames) {
  return parse_sentence(sentence, 0, objects, nicknames);
}
mixed say_traced(string sentence) {
  enable_commands();
  return parse_sentence(sentence, 1);
}

string *parse_command_id_list() { return traits["nouns"]; }
string *parse_command_plural_id_list() { return traits["plurals"]; }
string *parse_command_adjectiv_id_list() { return traits["adjectives"]; }
int is_living() { return traits["living"]; }
int inventory_accessible() { return !traits["closed"]; }
int inventory_visible() { return !traits["opaque"]; }
int livings_are_remote() { return traits["remote"]; }
mixed the_short() {
  append(name + ".short");
  return traits["shortless"] ? 0 : "the " + name;
}

#define ASK(prefix, form) mixed prefix##_##form(mixed *given...) { return answer(this_object(), #prefix, #form, given); }
#define ASKS(form) ASK(can, form) ASK(direct, form) ASK(indirect, form)
#define DO(form) void do_##form(mixed *given...) { called(this_object(), "do", #form, given); }

#if ASKED & EXACT
ASKS(rub_obj) ASKS(rub_obj_in_obj) ASKS(rub_obs_in_obj) ASKS(rub_liv_to_str) ASKS(rub_wrd_with_obj)
#endif
#if ASKED & ANY_WORD
ASKS(rub_obj_word_obj) ASKS(rub_obs_word_obj) ASKS(rub_liv_word_str) ASKS(rub_wrd_word_obj)
#endif
#if ASKED & ANY_VERB
ASKS(verb_obj) ASKS(verb_obj_word_obj) ASKS(verb_obs_word_obj) ASKS(verb_liv_word_str) ASKS(verb_wrd_word_obj)
#endif
#if ASKED & ANY_RULE
ASKS(verb_rule)
#endif

#if DONE & EXACT
DO(rub_obs) DO(rub_lvs) DO(rub_obs_in_obj) DO(rub_obj_in_obs) DO(rub_obs_to_liv) DO(rub_liv_obs)
#endif
#if DONE & ANY_WORD
DO(rub_obj_word_obj) DO(rub_obs_word_obj) DO(rub_obj_word_obs) DO(rub_liv_word_str) DO(rub_wrd_word_obj)
#endif
#if DONE & ANY_VERB
DO(verb_obj) DO(verb_obs) DO(verb_obj_word_obj) DO(verb_obs_word_obj) DO(verb_liv_word_str)
#endif
#if DONE & ANY_RULE
DO(verb_rule)
#endif
