object conjure(string name, int clone, mixed *arguments) {
  return name == "/virtual/room" && new("/thing", ({ clone, arguments }));
}

void main() {
  object old = master(), room;

  CHECK(master()->query_preloaded());
  master()->rule("compile_object", (: conjure :));
  CHECK(room = load_object("/virtual/room.c"));
  CHECK(({ virtualp(room), room->query_made_with(), load_object("/virtual/nothing") }));
  CHECK(room = new("/virtual/room", 7));
  CHECK(room->query_made_with());

  master()->rule("valid_object", (: file_name($1) != "/banned" :));
  CHECK(make("/banned.c", "int x;"));
  CHECK(find_object("/banned"));
  master()->rule("valid_read", (: $1 != "/secret.c" || $2 != "load_object" :));
  CHECK(make("/secret.c", "int x;"));
  CHECK(make("/narcissus.c", "inherit \"/narcissus\";"));
  write_file("/egg.c", "inherit \"/hen\";");
  CHECK(catch(make("/hen.c", "inherit \"/egg\";"))[0..28]);

  destruct(master());
  CHECK(({ old, master(), getuid(master()), master()->query_preloaded() }));
  write_file("/simul.c", "int added() { return 42; }\n");
  destruct(find_object("/simul"));
  CHECK(make("/modern.c", "int f() { return added(); }")->f());
  "/journal"->finish();
}
