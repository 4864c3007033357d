#include "timing.h"

class note { string text; }

string words(int n) { return repeat_string("lorem ipsum dolor ", n); }

int prepend(int n) {
  string text = "";
  for (int i = 0; i < n; i++) text = "ab" + text;
  return strlen(text);
}

int append_and_look_back(int n) {
  string text = "x";
  for (int i = 0; i < n; i++) text += text[<1] == ' ' ? "word" : " ";
  return strlen(text);
}

int append_wide_and_measure(int n) {
  string text = "";
  int odd;
  for (int i = 0; i < n; i++) {
    text += "天地";
    odd += strlen(text) % 4 != 0;
  }
  return odd;
}

int append_lines_and_measure(int n) {
  string text = "";
  int total;
  for (int i = 0; i < n; i++) {
    text += "a line\r\n";
    total += strlen(text) > 100;
  }
  return total;
}

int append_and_chop(int n) {
  string text = "";
  for (int i = 0; i < n; i++) {
    text += "item, ";
    text = text[0..<2];
  }
  return strlen(text);
}

int append_in_member(int n) {
  class note kept = new(class note);
  kept->text = "";
  for (int i = 0; i < n; i++) kept->text += "line " + i + "\n";
  return strlen(kept->text);
}

int append_two_ways(int n) {
  string text = "", shown;
  int total;
  for (int i = 0; i < n; i++) {
    text += "word ";
    shown = text + ".";
    total += strlen(shown);
  }
  return total;
}

int append_by_sprintf(int n) {
  string text = "";
  for (int i = 0; i < n; i++) text = sprintf("%s%d,", text, i % 10);
  return strlen(text);
}

int eat_by_sscanf(int n) {
  string text = words(n), word;
  int count;
  while (sscanf(text, "%s %s", word, text) == 2) count++;
  return count;
}

int eat_by_strsrch(int n) {
  string text = words(n);
  int count, at;
  while ((at = strsrch(text, " ")) >= 0) {
    text = text[at + 1..];
    count++;
  }
  return count;
}

int eat_wide_from_the_end(int n) {
  string text = repeat_string("天地 ", n);
  int count, at;
  while ((at = strsrch(text, " ", -1)) > 0) {
    text = text[0..at - 1];
    count++;
  }
  return count;
}

int reverse_by_ranges(int n) {
  string text = words(n), back = "";
  for (int i = strlen(text); i--;) back += text[i..i];
  return strlen(back);
}

int insert_in_the_middle(int n) {
  string text = "ab";
  for (int i = 0; i < n; i++) text = text[0..i] + "xy" + text[i + 1..];
  return strlen(text);
}

int replace_again(int n) {
  string text = words(n);
  for (int i = 0; i < 50; i++) text = replace_string(text, i % 2 ? "IPSUM" : "ipsum", i % 2 ? "ipsum" : "IPSUM");
  return strlen(text);
}

int replace_nothing(int n) {
  string text = words(n);
  for (int i = 0; i < 200; i++) text = replace_string(text, "%^RED%^", "");
  return strlen(text);
}

int change_case(int n) {
  string text = words(n);
  for (int i = 0; i < 30; i++) text = capitalize(lower_case(upper_case(text)));
  return text[0];
}

int compare_long(int n) {
  string one = words(n) + "a", other = words(n) + "b";
  int less;
  for (int i = 0; i < 500; i++) less += (one < other) + (one == other);
  return less;
}

int first_lines(int n) {
  string text = repeat_string("a line of text\n", n);
  int total;
  for (int i = 0; i < 30; i++) total += strlen(implode(explode(text, "\n")[0..3], "\n"));
  return total;
}

int switch_on_new_text(int n) {
  string text = words(n);
  int known;
  for (int i = 0; i < 300; i++) {
    switch (text[i..]) {
      case "north": case "south": known += 2; break;
      default: known++;
    }
  }
  return known;
}

int wrap_a_page(int n) { return strlen(sprintf("%-=70s", words(n))) > n; }

int match_long_text(int n) {
  string text = words(n) + "needle";
  int found;
  for (int i = 0; i < 10; i++) found += regexp(text, "ne+dle$");
  return found;
}

int parse_numbers(int n) {
  string text = repeat_string("12345 ", n);
  int total;
  for (int i = 0; i < n; i++) total += to_int(text[6 * i..]);
  return total;
}

mixed *loops() {
  return ({
    ({ "prepend", 2000 }), ({ "append_and_look_back", 3000 }), ({ "append_wide_and_measure", 300 }),
    ({ "append_lines_and_measure", 300 }), ({ "append_and_chop", 1500 }), ({ "append_in_member", 3000 }),
    ({ "append_two_ways", 1000 }), ({ "append_by_sprintf", 1000 }), ({ "eat_by_sscanf", 300 }),
    ({ "eat_by_strsrch", 200 }), ({ "eat_wide_from_the_end", 100 }), ({ "reverse_by_ranges", 60 }),
    ({ "insert_in_the_middle", 500 }), ({ "replace_again", 300 }), ({ "replace_nothing", 300 }),
    ({ "change_case", 500 }), ({ "compare_long", 500 }), ({ "first_lines", 300 }),
    ({ "switch_on_new_text", 300 }), ({ "wrap_a_page", 300 }), ({ "match_long_text", 500 }),
    ({ "parse_numbers", 300 }),
  });
}
