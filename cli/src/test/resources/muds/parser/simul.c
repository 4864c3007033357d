void note(string line) { master()->add_note(line); }

string describe(mixed value) {
  if (objectp(value)) return "<" + (value->label() || file_name(value)) + ">";
  if (arrayp(value)) return "(" + implode(map(value, (: describe :)), ", ") + ")";
  if (stringp(value)) return "\"" + replace_string(value, "\n", "|") + "\"";
  return undefinedp(value) ? "undefined" : "" + value;
}

// A thing that is known by its label's last word, or by the words given. It goes first in its place.
varargs object make(string label, object place, mapping traits) {
  object thing = new("/thing");
  thing->set_up(label, traits || ([]));
  if (place) thing->move(place);
  return thing;
}

void try(object speaker, string *sentences...) {
  foreach (string sentence in sentences) {
    mixed got;
    note("> " + sentence);
    note("  = " + describe(catch(got = speaker->say(sentence)) || got));
  }
}
