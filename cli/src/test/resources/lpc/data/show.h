// Prints an expression with its value, or with the error that it raises.
#define SHOW(expression) report(#expression, catch(shown = (expression)))

nosave mixed shown;

// Like save_variable, but with mappings in the order of their keys, and undefined told from 0.
string render(mixed value) {
  if (undefinedp(value)) return "undefined";
  if (bufferp(value)) {
    string text = "";
    for (int i = 0; i < sizeof(value); i++) text += " " + value[i];
    return "<" + text + " >";
  }
  if (mapp(value)) {
    string *entries = ({});
    foreach (mixed key, mixed item in value) entries += ({ render(key) + ": " + render(item) });
    return "([" + implode(sort_array(entries, 1), ", ") + "])";
  }
  if (arrayp(value)) return "({" + implode(map(value, (: render :)), ", ") + "})";
  return replace_string(save_variable(value), "\r", "\\n");
}

void report(string expression, mixed failure) {
  write(replace_string(expression, " ", "") + " => " + rtrim(failure || render(shown)) + "\n");
}
