// 0.0 is false to a branch but not to !, so it matters which of the two a condition compiles to.
#define TRY(test) write(#test + ":"); \
  write(" value " + (test)); \
  if (test) write(" if"); \
  if (test) write(" then"); else write(" else"); \
  write((test) ? " yes" : " no"); \
  n = 0; while (test) { n++; break; } write(" while " + n); \
  for (n = 0; test; ) { n++; break; } write(" for " + n); \
  n = 0; do { if (n++) break; } while (test); write(" do " + n + "\n")

void check(float f, mixed m, int one) {
  int n;
  TRY(f);
  TRY(!f);
  TRY(!m);
  TRY(!!f);
  TRY(!!!f);
  TRY(f == 0);
  TRY(0 == m);
  TRY(f != 0);
  TRY(0 != m);
  TRY(!(f == 0));
  TRY(!(f != 0));
  TRY(f == 0.0);
  TRY(one && !f);
  TRY(!f && one);
  TRY(!one || f == 0);
  TRY(!f || !one);
  TRY(!(one && f));
  TRY(one ? !f : !one);
}

void main() { check(0.0, 0.0, 1); }
