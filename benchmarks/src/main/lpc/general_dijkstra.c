// Shortest paths on a grid, with a binary heap of pairs in a global.
#include "harness.h"

mixed *heap;

void push(int cost, int node) {
  int at = sizeof(heap);

  heap += ({ ({ cost, node }) });
  while (at && heap[(at - 1) / 2][0] > heap[at][0]) {
    mixed parent = heap[(at - 1) / 2];
    heap[(at - 1) / 2] = heap[at];
    heap[at] = parent;
    at = (at - 1) / 2;
  }
}

int *pop() {
  int *top = heap[0];
  int at = 0;

  heap[0] = heap[<1];
  heap = heap[0..<2];
  while (2 * at + 1 < sizeof(heap)) {
    int child = 2 * at + 1;
    mixed lower;

    if (child + 1 < sizeof(heap) && heap[child + 1][0] < heap[child][0]) child++;
    if (heap[at][0] <= heap[child][0]) break;
    lower = heap[child];
    heap[child] = heap[at];
    heap[at] = lower;
    at = child;
  }
  return top;
}

mixed run() {
  int side = 110, sum = 0;
  int *best = allocate(side * side, MAX_INT);

  heap = ({});
  best[0] = 0;
  push(0, 0);
  while (sizeof(heap)) {
    int *next = pop();
    int node = next[1];

    if (next[0] > best[node]) continue;
    foreach (int step in ({ 1, -1, side, -side })) {
      int to = node + step, cost;

      if (to < 0 || to >= side * side || (step * step == 1 && to / side != node / side)) continue;
      cost = next[0] + 1 + to * 7919 % 13;
      if (cost < best[to]) push(best[to] = cost, to);
    }
  }
  foreach (int cost in best) sum = (sum * 31 + cost) % 1000003;
  return sum;
}
