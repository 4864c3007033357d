mixed inside(object ob, function action) { return ob->act(action); }

void main() {
  object mine = new("/thing"), theirs, hidden = new("/thing");

  master()->rule("creator_file", "Ann");
  master()->rule("domain_file", "forest");
  master()->rule("author_file", "ann");
  theirs = new("/thing");
  CHECK(({ getuid(mine), geteuid(mine), getuid(theirs), geteuid(theirs), geteuid((: inside :)) }));
  CHECK(({ seteuid("God"), seteuid("Bob"), geteuid(), export_uid(theirs) }));
  CHECK(inside(theirs, (: seteuid(0) :)));
  CHECK(inside(theirs, (: new("/thing") :)));
  CHECK(inside(theirs, (: load_object("/tests/timers") :)));
  CHECK(inside(theirs, (: export_uid(this_object()) :)));
  CHECK(({ export_uid(theirs), getuid(theirs), geteuid(theirs) }));
  CHECK(query_privs());
  set_privs(mine, "changed");
  set_privs(theirs, 0);
  CHECK(({ query_privs(mine), query_privs(theirs) }));

  inside(mine, (: set_author("ann") :));
  CHECK(({ domain_stats("forest")["objects"], author_stats()["ann"]["objects"], author_stats("nobody") }));

  inside(hidden, (: set_hide(1) :));
  CHECK(find_object(file_name(hidden)));
  master()->rule("valid_hide", (: $1 == $(hidden) :));
  inside(hidden, (: set_hide(1) :));
  inside(hidden, (: move_object($(mine)) :));
  CHECK(({ find_object(file_name(hidden)), all_inventory(mine), member_array(hidden, objects()) }));
  CHECK(inside(hidden, (: all_inventory($(mine)) :)));
  CHECK(shadow(mine));

  master()->rule("valid_bind", 0);
  CHECK(bind((: 1 :), mine));
  master()->rule("creator_file", 5);
  CHECK(new("/thing"));
  "/journal"->finish();
}
