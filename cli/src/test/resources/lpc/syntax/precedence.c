// An assignment takes the nearest operand as its target.
private nosave:
int first = 1;
public:
int shown() { return first; }

int main() {
  int a, b;

  write((!a = 5) + " " + a + "\n");
  write((1 + b = 2 + 3) + " " + b + "\n");
  write((a && b = 0) + " " + b + "\n");
  write((a ? b ? 1 : 2 : 3) + " " + (1 | 2 ^ 3 & 4 == 4) + " " + (1 << 2 + 1) + "\n");
  write(this_object()->shown() + "\n");
  return 0;
}
