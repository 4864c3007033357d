// flags: --config old_sorting.cfg --root .
#include "show.h"

void main() {
  mixed *ties = allocate(11, (: ({ $1 * 7 % 3, $1 }) :));

  SHOW(map(sort_array(ties, (: $1[0] - $2[0] :)), (: $1[1] :)));
  SHOW(sort_array(({ 5, 3, 8, 1 }), (: $1 < $2 ? -1 : 0 :)));
}
