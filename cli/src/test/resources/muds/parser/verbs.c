int remote;

void create() { parse_init(); }
string label() { return "verbs"; }
void add(string verb, string *rules...) { foreach (string rule in rules) parse_add_rule(verb, rule); }
void set_remote() { remote = 1; }
int livings_are_remote() { return remote; }
void do_verb_rule(mixed *arguments...) { note("  do" + describe(arguments)); }
void do_get_obs(mixed *arguments...) { note("  do_get_obs" + describe(arguments)); }
void do_put_obs_in_obj(mixed *arguments...) { note("  do_put_obs_in_obj" + describe(arguments)); }
