// CHECK(expr) prints the line, then the expression's value or the error that it raised.
mixed checked;
string describe(mixed value) {
  if (objectp(value)) return "<" + base_name(value) + (value->query_name() ? " " + value->query_name() : "") + ">";
  if (arrayp(value)) return "{" + implode(map(value, (: describe :)), ",") + "}";
  if (stringp(value)) return "\"" + replace_string(value, "\n", "|") + "\"";
  return "" + value;
}
#define CHECK(expr) write(__LINE__ + ": " + describe(catch(checked = (expr)) || checked) + "\n")
