// Corners of loose typing that random programs found.
mixed same(mixed value) { return value; }

void main() {
  int next;
  float total;
  mixed result;
  mapping ids = ([]);

  ids["first"] = next++;
  write("the old value of an unset counter is set: " + !undefinedp(ids["first"]) + "\n");

  result = -1.0 * same(0.0);
  write("and that of a float keeps its sign: " + result++ + "\n");

  total -= 3 / 4;
  write("a worked-out zero converts: " + floatp(total) + "\n");

  write("strlen takes what sizeof takes: " + strlen(same(0)) + strlen(same(({ 1, 2 }))) + "\n");
  write("so does filter_array: " + sizeof(filter_array(same(([ 1: 2 ])), (: 1 :))) + "\n");

  foreach (mixed left in ({ 1, 1.5 })) {
    foreach (mixed right in ({ 0, 0.0 })) {
      write(catch(result = left / right));
      result = left;
      write(catch(result /= right));
    }
  }
}
