int only_declared(int x);
mixed stack(int aspect) { return call_stack(aspect)[0..2]; }
void failing() { error("failed"); }
void tell_callers(mapping details) { note(describe(({ previous_object(1), details["trace"][<1]["function"] }))); }

void main() {
  object ob, room, hero;
  mixed seen;

  CHECK(sort_array(functions(this_object(), 2), 1));
  CHECK(function_exists("only_declared"));
  CHECK(make("/brief.c", "void create() { destruct(this_object()); }"));
  CHECK(make("/faulty.c", "void create() { error(\"stillborn\"); }"));
  CHECK(find_object("/faulty"));
  CHECK(make("/orphan.c", "inherit \"/nowhere\";"));
  write_file("/broken.c", "broken");
  CHECK(make("/broken_heir.c", "inherit \"/broken\";"));
  CHECK(make("/asks.c", "mixed a = ({ origin(), previous_object() }), b; void create() { b = ({ origin(), previous_object() }); } mixed f() { return a + b; }")->f());
  write_file("/parent.c", "void create() { if (!find_object(\"/child\")) load_object(\"/child\"); }");
  CHECK(make("/child.c", "inherit \"/parent\";"));

  ob = make("/ghost.c", "int n = 4; mixed f() { destruct(this_object()); return ({ n, this_object(), call_out(\"f\", 1), environment() }); }");
  CHECK(ob->f());
  CHECK(make("/ghost.c", "mixed f() { destruct(this_object()); return new(\"/thing\"); }")->f());

  room = make("/trap.c", "void init() { this_player()->act((: move_object(\"/thing\") :)); }");
  hero = new("/thing");
  hero->act((: enable_commands() :));
  hero->act((: move_object($(room)) :));
  CHECK(environment(hero));
  room = make("/pit.c", "void init() { destruct(this_player()); }");
  CHECK(hero->act((: move_object($(room)) :)));
  CHECK(({ hero, this_player(), all_inventory(room) }));

  catch(seen = ({ stack(2), stack(3) }));
  CHECK(seen);
  CHECK(map(({ 2, 3 }), "stack"));
  master()->rule("error_handler", (: tell_callers :));
  new("/thing")->act((: catch($(this_object())->failing()) :));
  "/journal"->finish();
}
