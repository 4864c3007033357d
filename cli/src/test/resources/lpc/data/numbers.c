#include "show.h"

mixed *distinct(mixed *items) { return sort_array(keys(allocate_mapping(items, 1)), 1); }

void main() {
  mixed *deck = allocate(50, (: $1 :));
  string ordered = save_variable(deck);

  SHOW(({ abs(-3), abs(-2.5), abs(-0.0), abs(4) }));
  SHOW(({ sin(1.0), cos(1.0), tan(1.0), asin(0.5), acos(0.5), atan(2.0), exp(1.0), log(2.0) }));
  SHOW(({ sqrt(2), sqrt(2.25), log10(1000), log2(10), log2(0.3), pow(2, 10), pow(2.0, -0.5) }));
  SHOW(filter(allocate(63, (: $1 :)), (: log2(1 << $1) != $1 :)));
  SHOW(({ floor(-1.5), ceil(-1.5), round(2.5), round(-2.5), round(0.49999999999999994), round(-0.2) }));
  SHOW(sqrt(-1));
  SHOW(log(0.0));
  SHOW(log10(-1));
  SHOW(log2(0));
  SHOW(asin(1.5));
  SHOW(acos(-1.5));

  SHOW(({ norm(({ 3, 4.0 })), dotprod(({ 1, 2 }), ({ 3, 4 })), distance(({ 1, 1 }), ({ 4, 5 })), angle(({ 1, 0 }), ({ 0, 2 })) }));
  SHOW(norm(({ 1, "a" })));
  SHOW(dotprod(({ 1 }), ({ 1, 2 })));
  SHOW(distance(({ 1 }), ({ 1, 2 })));
  SHOW(angle(({ 1 }), ({ 1, 2 })));
  SHOW(distance(({ 1, "a" }), ({ 1, 2 })));
  SHOW(angle(({ 1, 2 }), ({ 1, "a" })));

  SHOW(scale(translate(id_matrix(), 1.0, 2.0, 3.0), 2.0, 3.0, 4.0));
  SHOW(rotate_z(rotate_y(rotate_x(id_matrix(), 30.0), 45.0), 60.0));
  SHOW(lookat_rotate(translate(id_matrix(), 1.0, 2.0, 3.0), 4.0, 6.0, 9.0));
  SHOW(lookat_rotate2(id_matrix(), 1.0, 2.0, 3.0, 4.0, 6.0, 9.0));
  SHOW(rotate_x(({ 1.0 }), 1.0));
  SHOW(rotate_x(allocate(16), 1.0));

  SHOW(({ random(0), random(-5), secure_random(0), roll_MdN(0, 6, 5), roll_MdN(3, 1, 5) }));
  SHOW(distinct(allocate(500, (: random(3) :))));
  SHOW(distinct(allocate(500, (: secure_random(3) :))));
  SHOW(distinct(allocate(500, (: roll_MdN(2, 2) :))));
  SHOW(distinct(allocate(500, (: element_of(({ "a", "b" })) :))));
  SHOW(element_of(({})));
  SHOW(({ shuffle(deck) == deck, save_variable(deck) == ordered, save_variable(distinct(deck)) == ordered }));
}
