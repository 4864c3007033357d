// not FluffOS: it may take either of two equal labels. Here the first is taken.
// Real mudlibs repeat a label, and FluffOS lets them.
int by_name(string name) {
  switch (name) {
    case "a": case "b": return 1;
    case "b": case "c": return 2;
  }
  return 0;
}

int by_number(int number) {
  switch (number) {
    case 1: return 1;
    case 1: case 5: return 2;
  }
  return 0;
}

void main() { printf("%d %d %d %d\n", by_name("b"), by_name("c"), by_number(1), by_number(5)); }
