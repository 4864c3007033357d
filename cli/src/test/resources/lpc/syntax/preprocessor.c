// Macros, conditionals and literals.
#define TEXT(x) #x
#define GLUE(a, b) a##b
#define SQUARE(x) ((x) * (x))
#define APPLY(f, x) f(x)
#define SUM 1 + 1
#define GREET(who) "who is " + who

int main() {
  int GLUE(co, unt) = 3;
  string *lines = @@END
one "1"
two\n
END;

  write(TEXT(a  +"b\n") + " " + APPLY(SQUARE, count + 1) + " " + GREET("she") + "\n");
#if SUM * 2 == 3 && (1 << 40) > 0x7fffffff
  write("macros are text, and conditions have 64 bits\n");
#elif 1
  it's skipped
#endif
  write(implode(lines, "|") + "\n");
  write(sprintf("%d %d %d %d %d\n", 1_000, 0b101, 010, '\x41', 99999999999999999999));
  write(`${count} and ${`${count + 1}`}\n`);
  write("cut\0short" + "\n");
  write(MIN_INT + " " + MAX_INT + " " + (MAX_FLOAT > 1e308) + " " + (MIN_FLOAT == 0.0) + "\n");
  return 0;
}
