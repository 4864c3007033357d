#include <edit.h>

void main() {
  start("/text", "one\n\ttwo\n    three é\n");
  type("set", "n", "1,$p", "set list", "2p", "set nolist", "set print", "1s/o/0/", "set dprint", "1d",
       "set autoindent", "set shiftwidth 2", "$a", "same", "  deeper", sprintf("%cback", 4), sprintf("%c", 11), ".",
       "A", "flat", ".", "1,$p", "set excompatible", "1s/\\(t\\)wo/(\\1)/", "set nonsense",
       "set averyveryverylongname", "sex", "set verbose", "set save", "Q");
  start("/text", 0);
  type("se", "Q");
}
