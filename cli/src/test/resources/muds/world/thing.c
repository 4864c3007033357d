mixed made_with;

void create(mixed argument) { made_with = argument; }
mixed query_made_with() { return made_with; }
mixed act(function action) { return evaluate(bind(action, this_object())); }
void virtual_start() { note("virtual_start in " + base_name()); }
