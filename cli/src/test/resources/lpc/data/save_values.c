#include "show.h"

class pair { mixed left, right; }

mixed nested(int depth) { return depth ? ({ nested(depth - 1) }) : 0; }

void main() {
  SHOW(save_variable(({ 1, -9223372036854775807 - 1, 0.25, -1.0 / 3, 1e20, "é\"\\\n", this_object(), (: main :) })));
  SHOW(save_variable(({ ([ ({}): ([]) ]), new(class pair, left: "a") })));
  SHOW(save_variable("a\r\nb") == "\"a\\\r\rb\"");
  SHOW(restore_variable(save_variable("a\r\nb\\")) == "a\r\nb\\");
  SHOW(strlen(save_variable(nested(100))));
  SHOW(save_variable(nested(101)));

  foreach (string text in ({
      "", "word", "12 and more", "-7", "1.5", "1.", "2e+3", "2.5e-1", "\"a\\qb\"", "({,1,,})", "([:,1:,])",
      "([1:2,1:3,])", "(/1,({2,}),/)", "({1,}) and more", "-", "1.x", "1e3", "\"open", "\"a\"b", "(", "(x)", "({1})",
      "({1,", "({x,})", "({-x,})", "({\"a\"})", "([1,2,])", "([1:x,])", "(/x,/)", "({([1:x,]),})", "([1:({1}),])" })) {
    write(text + " ");
    SHOW(restore_variable(text));
  }
}
