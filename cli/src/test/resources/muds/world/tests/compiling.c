mixed find_header(string path) {
  return ([ "made.h": ({ "#define MADE 5" }), "alias.h": "/include/other/colour.h", "banned.h": -1 ])[path] || path;
}

mixed find_parent(string path, int priv) {
  return ([ "/made": ({ "int made() { return " + priv + "; }" }), "/alias": "/thing", "/banned": -1 ])[path] || path;
}

void main() {
  master()->rule("get_include_path", (: $1 == "/a.c" ? ({ "/include/other", ":DEFAULT:" }) : ({ ":DEFAULT:" }) :));
  CHECK(make("/a.c", "#include <colour.h>\nmixed f() { return COLOUR; }")->f());
  CHECK(make("/b.c", "#include <colour.h>\n"));

  master()->rule("include_file", (: find_header :));
  CHECK(make("/c.c", "#include <made.h>\n#include <alias.h>\nmixed f() { return COLOUR + MADE; }")->f());
  CHECK(make("/d.c", "#include <banned.h>\n"));

  master()->rule("inherit_program", (: find_parent :));
  CHECK(make("/e.c", "private inherit \"/made\"; int f() { return made(); }")->f());
  CHECK(inherit_list(make("/f.c", "inherit \"/alias\";")));
  CHECK(make("/g.c", "inherit \"/banned\";"));

  master()->rule("valid_override", (: note(describe(({ $1, $2, $3 }))) :));
  master()->rule("log_error", (: note($1 + " " + explode($2, ":")[0] + ":" + explode($2, ":")[1]) :));
  CHECK(make("/h.c", "\nint f() { return efun::time(); }"));
  "/journal"->finish();
}
