// Parameters of every kind, references, and the forms of function pointer.
class tally { int count; mixed *seen; }

int calls;
mapping table = ([ "a": 1 ]);

int next() { return ++calls; }
string defaults(int a, int b: (: next() :), string c: (: "c" :)) { return sprintf("%d %d %s", a, b, c); }
varargs int is_missing(mixed given) { return undefinedp(given); }
string rest(int first, mixed *others...) { return first + "+" + sizeof(others); }
void bump(mixed ref place) { place += 1; }
void bump_twice(mixed ref place) { bump(ref place); bump(ref place); }
void say(mixed value) { write(save_variable(value) + "\n"); }

void parameters() {
  say(({ defaults(1), defaults(1, 9), defaults(1, 9, "z"), defaults(1) }));
  say(({ is_missing(), is_missing(0), this_object()->is_missing() }));
  say(({ rest(1), rest(1, 2, 3), rest(({ 4, 5 })..., 6) }));
}

void references() {
  int n = 1;
  int *numbers = ({ 1, 2, 3 });
  class tally kept = new(class tally, count: 5);
  bump_twice(ref n);
  bump(ref calls);
  bump(ref numbers[<1]);
  bump(ref table["new"]);
  bump(ref kept->count);
  foreach (int ref each in numbers) each *= 10;
  say(({ n, calls, numbers, table["new"], kept->count }));
}

void pointers() {
  int base = 10;
  function captures = (: $(base) + $1 :);
  function bound = (: rest, 7, 8 :);
  function anonymous = function (int a, int b) { return a * b; };
  base = 99;
  say(({ evaluate(captures, 1), (*bound)(9), evaluate(anonymous, 3, 2, 0), evaluate((: strlen :), "four") }));
  say(evaluate(evaluate((: (: $($1) - $1 :) :), 10), 3));
}

int leaves_through_catch() {
  defer((: say, "deferred" :));
  for (int i = 0; ; i++) catch { if (i == 2) return i; error("again"); };
}

void operators() {
  mixed unset, zero = 0;
  float widened = 1;
  int narrowed = 2.9;
  unset ??= "given";
  zero ??= "kept";
  zero ||= 3;
  zero &&= zero + 1;
  narrowed += 1.9;
  say(({ unset, zero, floatp(widened), narrowed, `${narrowed} and ${1.5}`, table?.a, table?.b?.c }));
  say(({ 1, catch(throw("thrown")), 2 + leaves_through_catch(), intp(time_expression(next())) }));
}

void main() {
  parameters();
  references();
  pointers();
  operators();
}
