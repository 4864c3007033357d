// A variable holds one type as a catch's line starts and ends, and another at an error between.
mixed same(mixed value) { return value; }
void fail() { error("between"); }

void main() {
  int n = 1;
  mixed failure = catch { n = same("text"); fail(); n = 2; };
  write(n + " " + failure);
}
