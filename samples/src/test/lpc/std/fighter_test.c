#include <arena.h>

object hero;

void create() { hero = new(FIGHTER, "Ada", 10); }

void test_a_blow_costs_health() {
  hero->hurt(3);
  assert_equal(7, hero->query_health());
}

void test_health_stops_at_zero() {
  hero->hurt(99);
  assert_equal(0, hero->query_health());
}

void test_negative_damage_is_refused() {
  assert_error((: hero->hurt(-1) :), "cannot be negative");
}
