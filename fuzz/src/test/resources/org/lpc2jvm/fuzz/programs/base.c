// What every random program inherits: globals, functions to call and override, and the printing.
// PORTABLE hides the known differences from FluffOS: which zeros that were computed are undefined,
// the words of errors, and the key that a failed op= leaves in a mapping.
class pair { int count; float weight; mixed item; }

int gi;
float gf;
mixed gm;
string gs;
mixed *ga;
mapping gd;
private string running;
private mixed never_set;

void start(string name) {
  running = name;
  gi = never_set;
  gf = never_set;
  gm = never_set;
  gs = "global";
  ga = ({ 1, 2, 3 });
  gd = ([ 1: 2 ]);
}

// Sorts mappings, whose order is not defined, and stops before a cycle can matter.
private string show(mixed value, int depth) {
  string *parts = ({});
  if (undefinedp(value)) return PORTABLE ? "0" : "unset";
  if (intp(value)) return "" + value;
  if (floatp(value)) return value != value ? "nan" : sprintf("%f", value);
  if (stringp(value)) return "'" + replace_string(value, "\n", "|") + "'";
  if (depth > 2) return "...";
  if (classp(value)) return "class" + show(disassemble_class(value), depth);
  if (mapp(value)) {
    foreach (mixed key, mixed item in value) {
      if (item || !PORTABLE) parts += ({ show(key, 3) + ":" + show(item, depth + 1) });
    }
    return "[" + implode(sort_array(parts, 1), ",") + "]";
  }
  if (!arrayp(value) && !bufferp(value)) return typeof(value);
  foreach (mixed item in value) parts += ({ show(item, depth + 1) });
  return "{" + implode(parts, ",") + "}";
}

void note(int line, mixed value) {
  if (PORTABLE && stringp(value) && value[0] == '*') value = "error";
  write(running + " " + line + " " + show(value, 0) + "\n");
}

mixed same(mixed value) { return value; }
int as_int(mixed value) { return value; }
float as_float(int value) { return value; }
int rounded(float value) { return value; }
int step(int by) { gi += by; return gi; }
int twice(int value) { return step(value) + step(1); }
mixed grow(mixed item) { ga += ({ item }); return sizeof(ga); }
varargs mixed second(mixed first, mixed other) { return other; }
mixed *gather(mixed *items...) { return items; }
mixed defaulted(mixed given: (: gi :)) { return given; }
mixed guest() { return load_object("/base"); }
void dismiss() { destruct(guest()); }
void bump(mixed ref place) { place += 1; }
void put(mixed ref place, mixed value) { place = value; }
void swap(mixed ref one, mixed ref other) { mixed kept = one; one = other; other = kept; }
