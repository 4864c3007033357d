// pluralize and query_num.
#include "show.h"

void main() {
  SHOW(map(({ "a loaf of bread", "An old Child", "knife", "chief", "bluff", "box", "city", "day", "y" }), (: pluralize :)));
  SHOW(map(({ "woman", "human", "hero", "zoo", "axis", "cactus", "gas", "kiss", "quiz", "waltz", "torch" }), (: pluralize :)));
  SHOW(map(({ "are", "bus", "cliff", "datum", "die", "deer", "do", "foot", "forum", "goose", "have" }), (: pluralize :)));
  SHOW(map(({ "index", "louse", "matrix", "ox", "sphinx", "staff", "thief", "tooth", "was", "MOUSE", "" }), (: pluralize :)));
  SHOW(map(({ 0, 7, 15, 20, 42, 100, 101, 1000, 1001, 1100, 1234, 99999, 100000, -1 }), (: query_num($1) :)));
  SHOW(({ query_num(5, 4), query_num(4, 4) }));
}
