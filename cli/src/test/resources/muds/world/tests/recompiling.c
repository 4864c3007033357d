#define SOURCE(version, more) ("int kept = 1; " + more + " int bump() { return ++kept; } int version() { return " + version + "; } function pointer() { return (: version :); }")

void main() {
  object blueprint = make("/widget.c", SOURCE(1, "int dropped;")), old = new("/widget"), clone;
  function pointer = old->pointer();

  old->bump();
  write_file("/widget.c", SOURCE(2, "string added = \"new\";"), 1);
  CHECK(recompile_object(old));
  CHECK(recompile_object(this_object()));
  CHECK(recompile_object(blueprint));
  CHECK(({ old->version(), old->bump(), fetch_variable("added", old), variables(old) }));
  CHECK(!!catch(evaluate(pointer)));

  write_file("/widget.c", "broken", 1);
  CHECK(!!catch(recompile_object(blueprint)));
  CHECK(old->version());

  destruct(blueprint);
  make("/widget.c", SOURCE(3, ""));
  clone = new("/widget");
  CHECK(({ old->version(), clone->version() }));

  clone = make("/slim.c", "inherit \"/thing\"; inherit \"/widget\"; int version() { return 9; }"
    + "void shrink(string file) { replace_program(file); }");
  clone->bump();
  CHECK(clone->shrink("/journal"));
  clone->shrink("/widget");
  CHECK(({ clone->version(), query_replaced_program(clone) }));
  // FluffOS replaces programs only when it next reclaims objects.
  reclaim_objects();
  call_out("later", 0.05, clone);
}

void later(object slim) {
  CHECK(({ slim->version(), slim->bump(), query_replaced_program(slim), variables(slim) }));
  "/journal"->finish();
}
