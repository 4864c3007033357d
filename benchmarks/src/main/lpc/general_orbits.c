// An n-body simulation: float arithmetic on the members of classes.
#include "harness.h"

class body { float x, y, vx, vy, mass; }

mixed run() {
  class body *bodies = ({});
  float spread = 0.0;

  for (int i = 0; i < 12; i++)
    bodies += ({ new(class body, x: i * 1.5, y: i % 4 * 2.0, vx: 0.0, vy: i % 3 * 0.1, mass: 1.0 + i % 5) });
  for (int step = 0; step < 600; step++) {
    foreach (class body a in bodies)
      foreach (class body b in bodies) {
        float dx = b->x - a->x, dy = b->y - a->y;
        float squared = dx * dx + dy * dy + 0.5;
        float pull = 0.01 * b->mass / (squared * sqrt(squared));

        a->vx += dx * pull;
        a->vy += dy * pull;
      }
    foreach (class body a in bodies) {
      a->x += a->vx * 0.01;
      a->y += a->vy * 0.01;
    }
  }
  foreach (class body a in bodies) spread += a->x * a->x + a->y * a->y;
  return to_int(spread);
}
