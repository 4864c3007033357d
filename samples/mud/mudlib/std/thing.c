// Anything that can be named and looked at.

private nosave string *names = ({});
private nosave string short_text;
private nosave string long_text;

protected void set_names(string *given...) { names = given; }
protected void set_short(string text) { short_text = text; }
protected void set_long(string text) { long_text = text; }

int id(string word) { return member_array(word, names) >= 0; }
string query_short() { return short_text; }
string query_long() { return sprintf("%-=78s\n", long_text); }
