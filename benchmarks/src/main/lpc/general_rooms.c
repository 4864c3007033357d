// Breadth-first search through rooms kept as mappings of exits.
#include "harness.h"

mapping rooms = ([]);

void create() {
  for (int i = 0; i < 2000; i++)
    rooms["/world/room" + i] = ([
      "north": "/world/room" + (i * 7 + 1) % 2000,
      "south": "/world/room" + (i * 13 + 5) % 2000,
      "up": "/world/room" + (i + 1) % 2000,
    ]);
}

mixed run() {
  int sum = 0;

  for (int start = 0; start < 15; start++) {
    string *frontier = ({ "/world/room" + start });
    mapping distance = ([ frontier[0]: 0 ]);

    while (sizeof(frontier)) {
      string *reached = ({});

      foreach (string here in frontier)
        foreach (string way, string there in rooms[here])
          if (undefinedp(distance[there])) {
            distance[there] = distance[here] + 1;
            sum += distance[there];
            reached += ({ there });
          }
      frontier = reached;
    }
  }
  return sum;
}
