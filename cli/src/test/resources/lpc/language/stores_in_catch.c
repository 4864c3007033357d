// A variable holds one type as a catch starts and ends, and another at an error between.
mixed same(mixed value) { return value; }

void main() {
  int n = 1;
  mixed failure = catch {
    n = same("text");
    error("between");
    n = 2;
  };
  write(n + " " + failure);
}
