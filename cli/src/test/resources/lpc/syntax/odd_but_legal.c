#include <3d.h>
#include <3d.h>
#\
define CONTINUED 1

int same(int n) { return n; }

int bound() {
  int n = 4;
  return evaluate((: same, $(n) :));
}

int backwards(int n) {
  switch (n) {
    case 5..1: return 1;
  }
  return 2;
}

void main() { printf("%d %d %d %d\n", depth, CONTINUED, bound(), backwards(3)); }
