// A remainder that is only tested, and a global that changes between int and float.
mixed total;

void main() {
  mixed text = "x", unset;

  foreach (mixed n in ({ 0, 1, 6, 8, -1, -6, -8, MAX_INT, MIN_INT, unset }))
    write("" + (n % 1 ? 1 : 0) + (n % 2 ? 1 : 0) + (!(n % 4) ? 1 : 0) + (n % 6 ? 1 : 0) + (n % MIN_INT ? 1 : 0) + " ");
  write(catch(total = text % 2 ? 1 : 0) != 0);
  total = 1000;
  total += 1000;
  total = total + 0.5;
  total *= 2;
  write(" " + total);
  total = to_int(total) + 1;
  write(" " + total + "\n");
}
