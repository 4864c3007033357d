#include "check.h"

void main() {
  object hero = new("/parts/thing", "hero"), inner = new("/parts/mask", "inner");
  object outer = new("/parts/mask", "outer"), spare = new("/parts/mask", "spare");

  CHECK(inner->cover(hero) == hero);
  CHECK(outer->cover(hero) == inner);
  CHECK(({ hero->query_name(), hero->id("hero") }));
  CHECK(({ shadow(hero, 0) == inner, query_shadowing(outer) == inner, query_shadowing(hero) }));
  CHECK(inner->cover(spare));
  CHECK(spare->cover(spare));
  CHECK(spare->cover(inner));
  CHECK(spare->cover(load_object("/parts/sealed")));
  CHECK(({ remove_shadow(inner), remove_shadow(inner), hero->query_name() }));
  destruct(hero);
  CHECK(({ objectp(outer), objectp(inner) }));
}
