// An object that does what a test tells it to, and records what the driver calls in it.
string name;
mixed refuge;

void create(string given) { name = given; }
string query_name() { return name; }
int id(string word) { return word == name || word == "thing"; }
void note(string what) { "/parts/journal"->add(name + " " + what); }
mixed act(function action) { return evaluate(bind(action, this_object())); }
object move(mixed place) { move_object(place); return this_object(); }
void set_refuge(mixed place) { refuge = place; }
void on_destruct() { note("on_destruct"); }
void event_bell(object source, int times) { note("hears " + times + " from " + base_name(source)); }

void move_or_destruct(object outside) {
  note("evicted to " + (outside ? outside->query_name() : "nowhere"));
  if (objectp(refuge)) move_object(refuge);
  else if (functionp(refuge)) evaluate(refuge);
}
