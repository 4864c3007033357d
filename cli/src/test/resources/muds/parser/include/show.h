#define SHOW(expr) { mixed got; note(#expr + " = " + describe(catch(got = (expr)) || got)); }
