// FluffOS takes all that follows #ifdef, #ifndef and #undef for the macro's name.
#define A 1
#define B 1

void main() {
#ifdef A && B
  write("both\n");
#endif
#ifndef A || B
  write("neither\n");
#endif
#ifdef A /* a comment is not part of it */
  write("A\n");
#endif
#undef B A
#ifdef B
  write("B\n");
#endif
}
