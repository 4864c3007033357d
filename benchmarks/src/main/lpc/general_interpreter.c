// A stack machine: a switch on strings, with its state in a mapping and an array.
#include "harness.h"

mixed *program = ({
  ({ "push", 0 }), ({ "store", "total" }), ({ "push", 20000 }), ({ "store", "n" }),
  ({ "load", "total" }), ({ "load", "n" }), ({ "dup" }), ({ "mul" }), ({ "add" }), ({ "store", "total" }),
  ({ "load", "n" }), ({ "push", -1 }), ({ "add" }), ({ "dup" }), ({ "store", "n" }), ({ "jump_if", 4 }),
});

mixed run() {
  mapping variables = ([]);
  mixed *stack = ({});

  for (int at = 0; at < sizeof(program); at++) {
    mixed *step = program[at];

    switch (step[0]) {
      case "push": stack += ({ step[1] }); break;
      case "load": stack += ({ variables[step[1]] }); break;
      case "dup": stack += ({ stack[<1] }); break;
      case "add": stack[<2] += stack[<1]; stack = stack[0..<2]; break;
      case "mul": stack[<2] *= stack[<1]; stack = stack[0..<2]; break;
      case "store": variables[step[1]] = stack[<1]; stack = stack[0..<2]; break;
      case "jump_if":
        if (stack[<1]) at = step[1] - 1;
        stack = stack[0..<2];
    }
  }
  return variables["total"];
}
