// A character of more than four bytes has no single code.
string flag = "a🇺🇸b", accent = "e\u0301x";

void main() {
  int *seen = ({});
  mixed code;

  write(catch(code = flag[1]));
  write(catch(flag[1] = 'Z'));
  foreach (int c in flag) write(c + " ");
  write(catch { foreach (int ref c in flag) seen += ({ c }); });
  write(sizeof(seen) + " " + accent[0] + "\n");
  accent[0] = 'o';
  write(sizeof(string_encode(accent, "utf-8")) + "\n");
  foreach (int ref c in "ab") {
    c += 2;
    write(c + " ");
  }
  foreach (int ref c in "a") write(catch(c = 0));
}
