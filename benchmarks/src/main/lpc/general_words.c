// Word counts, a ranking and word wrap over a page of text.
#include "harness.h"

string page = repeat_string("The old keeper climbs the stairs, and the lamp turns. A gull cries; the sea answers the gull. ", 60);

string wrap(string *words, int width) {
  string text = "", line = "";

  foreach (string word in words) {
    if (strlen(line) + strlen(word) >= width) {
      text += line + "\n";
      line = word;
    } else
      line += (line == "" ? "" : " ") + word;
  }
  return text + line;
}

mixed run() {
  int sum = 0;

  for (int pass = 0; pass < 30; pass++) {
    string *words = explode(page, " ");
    mapping counts = ([]);

    foreach (string word in words) {
      if (member_array(word[<1], ({ ',', '.', ';' })) != -1) word = word[0..<2];
      counts[lower_case(word)]++;
    }
    foreach (string word in sort_array(keys(counts), (: $(counts)[$2] - $(counts)[$1] || strcmp($1, $2) :)))
      sum = (sum * 31 + word[0] + counts[word]) % 1000003;
    sum += strlen(wrap(words, 40 + pass));
  }
  return sum;
}
