// Values at the edges of each type, for efuns to be called with.
class box { mixed item; }

private nosave mixed *all;

mixed same(mixed value) { return value; }
mixed extreme(int position) { return all[position]; }
mixed *extremes() { return all; }

void create() {
  mixed *cycle = ({ 0, 0 });
  mapping loop = ([]);
  mixed deep = 1, shared = 1;
  class box boxed = new(class box);
  if (clonep()) return;
  cycle[0] = cycle[1] = cycle;
  loop[loop] = loop;
  boxed->item = boxed;
  for (int i = 0; i < 20000; i++) deep = ({ deep });
  for (int i = 0; i < 60; i++) shared = ({ shared, shared });
  all = ({
    0, 1, 2, -1, -2, 100, 65536, 2147483647, 2147483648, -2147483648, MAX_INT, MIN_INT,
    0.0, -1.5, 1e308, 1e308 * 10, 1e308 * 10 - 1e308 * 10,
    "", "a", "same", "/note", "%s%d", "(a*)*", "é\r\n\U0001F600", "utf-8", " a b ",
    repeat_string("a", 200000), repeat_string("é ", 50000),
    ({}), ({ 1, 2, 3 }), ({ "a", "" }), ({ 1.5, "a", ({}), 0 }), allocate(16, 1.0), allocate(15000, "a"),
    ({ this_object(), 0 }), cycle, deep, shared,
    ([]), ([ "a": "b", 1: 2 ]), loop,
    allocate_buffer(0), to_buffer(({ 255, 0, 128 })), allocate_buffer(100000),
    (: same :), (: $1 < $2 :), (: random(3) - 1 :), (: error("no") :),
    boxed, this_object(), new("/subject"),
  });
}
