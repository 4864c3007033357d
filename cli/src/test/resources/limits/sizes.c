// Every route to a limit. Each must end in an LPC error, or give a value within the limits.
class box { mixed item; }

int huge = 1 << 40;
mixed kept;

void attempt(string route, function work) {
  mixed result;
  mixed failure = catch(result = evaluate(work));
  write(route + ": " + (failure ? explode(failure, "\n")[0] : "size " + sizeof(result)) + "\n");
}

// Applies a step to its own result, often enough to pass any limit if the step doubles.
mixed repeated(mixed value, function step) {
  for (int i = 0; i < 40; i++) value = evaluate(step, value);
  return value;
}

void doubling(string route, mixed start, function step) {
  attempt(route, (: repeated, start, step :));
}

mixed *gather(mixed *items...) { return items; }
mixed pass_on(int rounds, mixed *items...) { return rounds ? pass_on(rounds - 1, items..., items...) : items; }
mapping keyed(int first, int count) {
  mapping made = ([]);
  while (count--) made[first + count] = 1;
  return made;
}

void arrays() {
  mixed *one = ({ 1 });
  attempt("allocate", (: allocate(huge) :));
  attempt("allocate below 0", (: allocate(-1) :));
  doubling("array +", one, (: $1 + $1 :));
  doubling("array +=", one, (: $1 += $1 :));
  doubling("array in a global", one, (: (kept = $1, kept += kept) :));
  doubling("array |", one, (: $1 | map($1, (: $1 + $2 :), sizeof($1)) :));
  doubling("array spread", one, (: ({ $1..., $1... }) :));
  doubling("rest parameter", one, (: gather($1..., $1...) :));
  attempt("rest parameter, passed on", (: pass_on(40, 1) :));
  doubling("array range lvalue", one, (: ($1[0..-1] = $1, $1) :));
  doubling("array slice lvalue", one, (: ($1[0:0] = $1, $1) :));
  attempt("array, one at a time", function () { mixed *all = ({}); while (1) all += ({ 0 }); });
  attempt("keys", (: keys(keyed(0, 20000)) :));
  attempt("values", (: values(keyed(0, 20000)) :));
  attempt("explode", (: explode(repeat_string("a ", 100000), " ") :));
  attempt("explode to characters", (: explode(repeat_string("a", 100000), "") :));
  attempt("split", (: split(repeat_string("a", 100000)) :));
  attempt("reg_assoc", (: reg_assoc(repeat_string("a", 100000), ({ "a" }), ({ 1 }))[0] :));
  attempt("restored array", (: restore_variable("({" + repeat_string("1,", 100000) + "})") :));
}

void mappings() {
  attempt("mapping index", (: keyed(0, huge) :));
  doubling("mapping +", keyed(0, 1), (: $1 + keyed(sizeof($1), sizeof($1)) :));
  doubling("mapping +=", keyed(0, 1), (: $1 += keyed(sizeof($1), sizeof($1)) :));
  attempt("allocate_mapping", (: allocate_mapping(huge) :));
}

void strings() {
  doubling("string +", "x", (: $1 + $1 :));
  doubling("string +=", "x", (: $1 += $1 :));
  doubling("string chain", "x", (: $1 + "," + $1 + 1 :));
  doubling("template", "x", (: `${$1}${$1}` :));
  doubling("string range lvalue", "x", (: ($1[<0..] = $1, $1) :));
  doubling("string slice lvalue", "x", (: ($1[0:0] = $1, $1) :));
  doubling("sprintf", "x", (: sprintf("%s%s", $1, $1) :));
  doubling("implode", "x", (: implode(({ $1, $1 }), $1) :));
  doubling("save_variable", "\"", (: save_variable :));
  doubling("terminal_colour", "x", (: terminal_colour("%^A%^%^A%^", ([ "A": $1 ])) :));
  doubling("pcre_replace", "x", (: pcre_replace("ab", "(a)(b)", ({ $1, $1 })) :));
  attempt("replace_string", (: replace_string(repeat_string("a", 9999), "a", repeat_string("b", 9999)) :));
  attempt("repeat_string", (: repeat_string("ab", huge) :));
  attempt("set_bit", (: set_bit("", huge) :));
  foreach (string format in ({ "%*s", "%-*s", "%|*s", "%=*s", "%#*s", "%'ab'*s" })) {
    attempt("width of " + format, (: sprintf($(format) + "|", 2000000000, "x") :));
  }
  attempt("written width", (: sprintf("%99999999999999999999d", 1) :));
  attempt("precision", (: sprintf("%.*f", 2000000000, 1.5) :));
}

void buffers() {
  buffer one = allocate_buffer(1);
  attempt("allocate_buffer", (: allocate_buffer(huge) :));
  doubling("buffer +", one, (: $1 + $1 :));
  doubling("buffer +=", one, (: $1 += $1 :));
  doubling("buffer range lvalue", one, (: ($1[0..-1] = $1, $1) :));
  attempt("string_encode", (: string_encode(repeat_string("a", 1000000), "UTF-32") :));
}

mixed *nested(int depth) {
  mixed value = 1;
  while (depth--) value = depth % 2 ? ([ 1: value ]) : ({ value });
  return value;
}

void structures() {
  mixed *cycle = ({ 0, 0 });
  class box boxed = new(class box);
  mixed pointer = (: gather :);
  cycle[0] = cycle[1] = cycle;
  boxed->item = boxed;
  for (int i = 0; i < 100000; i++) pointer = (: gather, pointer :);
  mapping shapes = ([
    "cycle": cycle, "class cycle": boxed, "deep": nested(200000), "deep pointer": pointer,
    "shared": repeated(1, (: ({ $1, $1 }) :)),
  ]);
  foreach (string name in ({ "cycle", "class cycle", "deep", "deep pointer", "shared" })) {
    kept = shapes[name];
    attempt("save_variable of " + name, (: save_variable(kept) :));
    attempt("save_object of " + name, (: save_object("/saved") :));
    attempt("copy of " + name, (: copy(kept) :));
    attempt("%O of " + name, (: ({ sprintf("%O", kept) }) :));
    attempt("error about " + name, (: allocate(kept) :));
  }
  kept = 0;
  attempt("restore_variable", (: restore_variable(repeat_string("({", 100000)) :));
}

int direct(int n) { return direct(n + 1) + 1; }
mixed other() { return this_object()->other(); }
mixed mapped(mixed item) { return map(({ 1 }), (: mapped :)); }
mixed filtered(mixed item) { return filter(([ 1: 1 ]), "filtered", this_object()); }
int sorted(mixed a, mixed b) { return sizeof(sort_array(({ 1, 2 }), (: sorted :))); }
mixed rethrown() { error(catch(rethrown())[1..]); }
void create() { if (clonep()) new(base_name(this_object())); }

void recursion() {
  attempt("direct calls", (: direct(0) :));
  attempt("call_other", (: other :));
  attempt("map", (: mapped :));
  attempt("filter", (: filtered :));
  attempt("sort_array", (: sorted :));
  attempt("catch", (: rethrown :));
  attempt("a pointer", (: evaluate(kept = (: evaluate(kept) :)) :));
  attempt("pointers to evaluate", function () {
    function chain = (: gather :);
    for (int i = 0; i < 100000; i++) chain = (: evaluate, chain :);
    return evaluate(chain);
  });
  attempt("create", (: new(base_name(this_object())) :));
}

void main() {
  arrays();
  mappings();
  strings();
  buffers();
  structures();
  recursion();
  write("the world goes on\n");
}
