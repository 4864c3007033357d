private int secret(int n) { return n > 1; }
int ask(object ob) { return ob->secret(2); }
mixed *sift(mixed *items) { return filter_array(items, "secret", this_object()); }
