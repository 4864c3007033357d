// When an lvalue or a spread is settled, and what being an lvalue does to a mapping.
#include "show.h"

mixed global;

int replace(mixed value) {
  global = value;
  return 7;
}

mixed *all(mixed *arguments...) { return arguments; }

void conditional_assignments() {
  mixed a = ({ 0, 1 }), old = a;

  a[0] ||= (a = ({ 5, 6 }), 7);
  SHOW(({ a, old }));
  old = global = ({ 1, 1 });
  global[0] &&= replace(({ 5, 6 }));
  SHOW(({ global, old }));
  old = global = ([]);
  global["k"] ??= replace(([]));
  SHOW(({ global, old }));
  a = ({ 0 });
  a += ({ 0 });
  SHOW(({ a[0] ||= (a += ({ 3 }), 7), a }));
}

void new_keys() {
  mapping ids = ([]), nested = ([ "in": ([]) ]), fields = ([]);

  foreach (string name in ({ "a", "b", "a", "c" })) ids[name] ??= sizeof(ids);
  SHOW(ids);
  nested["in"]["or"] ||= sizeof(nested["in"]);
  nested["in"]["and"] &&= 5;
  SHOW(nested);
  SHOW(undefinedp(nested["in"]["and"]));
  fields["kept"] = 4;
  SHOW(sscanf("1", "%d %d %d", fields["found"], fields["missed"], fields["kept"]));
  SHOW(fields);
}

void spreads() {
  mixed a = ({ 1, 2 });

  SHOW(all(a..., a[0] = 9));
  SHOW(({ 0, a..., a[1]++, a... }));
  SHOW(all(a..., a = ({ 5 }), a...));
  SHOW(this_object()->all(a..., catch(a[0] = 6)));
}

void main() {
  conditional_assignments();
  new_keys();
  spreads();
}
