#define CHECK(expr) { mixed got; note(__LINE__ + ": " + describe(catch(got = (expr)) || got)); }
