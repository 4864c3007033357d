// %O shows every type, and stops at a depth so that a cycle ends.
class pair { int left; mixed right; }

void main() {
  mixed *cycle = ({ 1, 0 });
  buffer bytes = allocate_buffer(2);

  bytes[1] = 200;
  printf("%O %O %O %8O|\n", 1, 1.5, "text", "a");
  printf("%O\n", ({ 1, ({}), ([]), ({ "a", ([ "key": ({ 2 }) ]) }) }));
  printf("%O\n", new(class pair, left: 1, right: ({ 2 })));
  printf("%O %O\n", bytes, allocate_buffer(0));
  printf("%O %O %O\n", (: main :), (: sizeof :), (: $1 + $2 :));
  printf("%O\n", ({ (: sprintf, "one", 2 :) }));
  cycle[1] = cycle;
  printf("%O\n", cycle);
  cycle[1] = 0;
}
