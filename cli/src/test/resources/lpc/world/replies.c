int whole(mixed value) { return value; }
float real() { return 2.5; }
int large() { return 1 << 40; }
int unset() { int never; return never; }
mixed boxed() { return ({ 300 })[0]; }
int odd(int n) { return n % 2 * 1000; }
int downwards(int a, int b) { return (b - a) << 33; }

void main() {
  foreach (string name in ({ "real", "large", "unset", "boxed", "missing" })) {
    mixed value = call_other(this_object(), name);
    printf("%s %O %d\n", name, value, undefinedp(value));
  }
  printf("%O\n", this_object()->large() + this_object()->boxed() * this_object()->real());
  printf("%O %O\n", this_object()->whole("text"), this_object()->whole(1000) - evaluate((: large :)));
  printf("%O\n", filter(({ 1, 2, 3 }), (: odd :)) + filter(({ 4 }), "missing"));
  printf("%O\n", sort_array(({ 1, 3, 2 }), (: downwards :)));
  printf("%O\n", ({ this_object(), 0 })->large());
}
