// Run once by bin/lpc2jvm, to learn which classes a typical program loads.
#define SQUARE(x) ((x) * (x))

class point { int x; float y; }

mapping counts = ([ "one" : 1 ]);

int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }

int main() {
  string *words = explode("the quick brown fox", " ");
  class point at = new(class point, x : 1, y : 2.0);
  int total, number;
  string rest;

  foreach (string word in words) counts[word] += strlen(word);
  for (int i = 0; i < 10; i++) total += SQUARE(fib(i));
  while (sizeof(words) > 3) words = words[1..];
  switch (words[0]) {
    case "quick": words += ({ words[<1][0..1] }); break;
    default: words[0..0] = ({ });
  }
  sscanf("12 monkeys", "%d %s", number, rest);
  catch(error("expected\n"));
  write(implode(sort_array(map(words, (: capitalize($1) :)), 1), ", ") + total + at->y + "\n");
  printf("%-10s %d %O\n", rest, this_object()->fib(number), keys(counts));
  return 0;
}
