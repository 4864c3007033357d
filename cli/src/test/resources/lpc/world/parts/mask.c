string label;

void create(string given) { label = given; }
object cover(object victim) { return shadow(victim); }
string query_name() { return label + "+" + query_shadowing(this_object())->query_name(); }
