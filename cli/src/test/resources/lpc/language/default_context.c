// A default value is worked out as the caller.
object who(object ob: (: this_object() :)) { return ob; }
object locally() { return who(); }

void main() {
  object other = new(file_name());
  write(sprintf("%d %d %d\n", other->who() == this_object(), other->locally() == other, who() == this_object()));
}
