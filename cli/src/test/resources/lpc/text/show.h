// Prints an expression and what it gives or raises, on one line.
string shown(mixed value) {
  if (stringp(value))
    return "\"" + replace_string(replace_string(replace_string(value, "\n", "\\n"), "\e", "\\e"), "\r", "\\r") + "\"";
  if (arrayp(value))
    return "({" + implode(map(value, (: shown :)), ",") + "})";
  if (mapp(value))
    return "([" + implode(map(sort_array(keys(value), 1), (: $1 + ":" + shown($(value)[$1]) :)), ",") + "])";
  if (bufferp(value)) {
    string bytes = "";
    for (int i = 0; i < sizeof(value); i++) bytes += sprintf("%02x", value[i]);
    return "<" + bytes + ">";
  }
  return undefinedp(value) ? "undefined" : "" + value;
}

void show(int line, function expression) {
  mixed value;
  string failure = catch(value = evaluate(expression));
  write(line + ": " + (failure ? "error " + shown(failure) : shown(value)) + "\n");
}

#define SHOW(expression) show(__LINE__, function() { return expression; })
