// A name of 5,120 characters, made by pasting.
#define JOIN(a, b) a##b
#define TWICE(a) JOIN(a, a)
#define NAME TWICE(TWICE(TWICE(TWICE(TWICE(TWICE(TWICE(nnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnn)))))))

void main() {
  int NAME = 7;
  write(NAME + "\n");
}
