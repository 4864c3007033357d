#include <edit.h>

void main() {
  start("/untidy.txt", 0);
  type("I", "x");
  note(read_file("/untidy.txt"));
  start("/broken", "{\nx = \"open;\n}\n");
  type("I", "1,$p", "Q");
}
