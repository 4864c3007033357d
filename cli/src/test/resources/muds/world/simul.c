void note(string line) { "/journal"->add(line); }

string describe(mixed value) {
  if (objectp(value)) return "<" + base_name(value) + (clonep(value) ? "#" : "") + ">";
  if (arrayp(value)) return "{" + implode(map(value, (: describe :)), ",") + "}";
  if (stringp(value)) return "\"" + replace_string(value, "\n", "|") + "\"";
  return "" + value;
}

// Writes a source file and loads it.
object make(string file, string source) {
  write_file(file, source, 1);
  return load_object(file);
}
