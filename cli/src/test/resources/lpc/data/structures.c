#include "show.h"

class pair { mixed left, right; }

void main() {
  class pair pair = new(class pair, left: 1, right: ({ 2 }));
  mixed *original = ({ ([ "k": ({ 1 }) ]), pair, allocate_buffer(1) });
  mixed *twin = copy(original);
  mixed *loop = ({ "x", 0 });
  mapping table = ([]);

  twin[0]["k"][0] = 9;
  ((class pair) twin[1])->right[0] = 9;
  twin[2][0] = 9;
  SHOW(original);
  SHOW(twin);

  SHOW(assemble_class(({ 1, "a" })));
  SHOW(disassemble_class(pair));
  SHOW(store_class_member(pair, 0, "new"));
  SHOW(fetch_class_member(pair, 2));
  SHOW(store_class_member(pair, -1, 0));
  SHOW(disassemble_class(({})));
  SHOW(fetch_class_member(1, 0));

  SHOW(has_cycle(({ original, original })));
  loop[1] = loop;
  SHOW(has_cycle(loop));
  SHOW(copy(loop));
  SHOW(save_variable(loop));
  SHOW(find_cycles(loop));
  SHOW(break_cycles(loop));
  SHOW(loop);

  pair->left = table;
  table["pair"] = ({ pair });
  SHOW(find_cycles(table));
  table = ([]);
  table[table] = 1;
  SHOW(find_cycles(table));
  SHOW(({ break_cycles(table), table }));
  loop[1] = (: render, loop :);
  SHOW(find_cycles(loop));
  SHOW(({ break_cycles(loop), has_cycle(loop) }));

  twin = loop;
  for (int i = 0; i < 5000; i++) twin = ({ twin });
  loop[1] = twin;
  SHOW(({ has_cycle(twin), strlen(find_cycles(twin)[0]), break_cycles(twin) }));
}
