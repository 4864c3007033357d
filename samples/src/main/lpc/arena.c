// Runs a duel, one blow a round.
#include <arena.h>

private object *turns;
private object winner;

void strike() {
  object attacker = turns[0], defender = turns[<1];
  int amount = attacker->damage();

  defender->hurt(amount);
  printf("%s hits %s for %d.\n", capitalize(attacker->query_name()), defender->query_name(), amount);
  if (!defender->query_health()) {
    winner = attacker;
    return;
  }
  turns = turns[::-1];
  call_out("strike", SECONDS_PER_ROUND);
}

void begin(object first, object second) {
  turns = ({ first, second });
  winner = 0;
  call_out("strike", SECONDS_PER_ROUND);
}

object query_winner() { return winner; }
