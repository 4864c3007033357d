#include "show.h"

mixed *gather(mixed *arguments...) { return arguments; }

void main() {
  object doomed = load_object("/parts/doomed");

  SHOW(map(({ 1, 2 }), (: gather, "bound" :), "extra"));
  SHOW(map(({ 1, 2 }), (: $2 += $1 :), 10));
  SHOW(map(({ 1, 2 }), (: map(({ 10, 20 }), (: $1 + $2 :), $1) :)));
  SHOW(map(({ 0, 1 }), (: catch($1 || error("none")) || origin() :)));
  SHOW(map(({ 1, 2 }), doomed->pointer()));
  SHOW(map(({ 1, 2 }), "vanish", "/parts/doomed"));
}
