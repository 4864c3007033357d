#include "timing.h"

mixed *kept;

int *numbers(int n) {
  int *all = allocate(n);
  for (int i = 0; i < n; i++) all[i] = i * 7919 % n;
  return all;
}

string *names(int n) { return map(numbers(n), (: "name" + $1 :)); }

mixed *query_kept() { return kept; }

int prepend(int n) {
  int *items = ({});
  for (int i = 0; i < n; i++) items = ({ i }) + items;
  return sizeof(items);
}

int push_and_pop(int n) {
  int *stack = numbers(n);
  for (int i = 0; i < n; i++) {
    stack += ({ i, i });
    stack = stack[0..<2];
  }
  return sizeof(stack);
}

int push_and_pop_through_a_query(int n) {
  kept = names(n);
  for (int i = 0; i < n; i++) {
    kept = query_kept() + ({ "top", "top" });
    kept = query_kept()[0..<2];
  }
  return sizeof(kept);
}

int keep_the_last_thousand(int n) {
  kept = ({});
  for (int i = 0; i < n; i++) {
    kept += ({ "line" + i });
    if (sizeof(kept) > 1000) kept = kept[<1000..];
  }
  return sizeof(kept);
}

int remove_each(int n) {
  string *left = names(n);
  foreach (string name in names(n)) left -= ({ name });
  return sizeof(left);
}

int remove_the_middle(int n) {
  int *left = numbers(n);
  while (sizeof(left) > 2) left = left[0..sizeof(left) / 2 - 1] + left[sizeof(left) / 2 + 1..];
  return sizeof(left);
}

int add_if_missing(int n) {
  string *seen = ({});
  foreach (string name in names(n)) if (member_array(name, seen) == -1) seen += ({ name });
  return sizeof(seen);
}

int search_and_write(int n) {
  string *items = names(n);
  int total;
  for (int i = 0; i < n; i++) {
    total += member_array("name" + i, items) >= 0;
    items[i] = items[i];
  }
  return total;
}

int unite_one_by_one(int n) {
  int *set = ({});
  for (int i = 0; i < n; i++) set |= ({ i });
  return sizeof(set);
}

int intersect_with_few(int n) {
  string *all = names(n);
  int total;
  for (int i = 0; i < 50; i++) total += sizeof(({ "name1", "name" + i }) & all);
  return total;
}

int subtract_from_few(int n) {
  string *all = names(n);
  int total;
  for (int i = 0; i < 50; i++) total += sizeof(({ "other", "name" + i }) - all);
  return total;
}

int insert_in_order(int n) {
  int *sorted = ({ 0 });
  for (int i = 1; i < n; i++) sorted = sorted[0..i / 2] + ({ i }) + sorted[i / 2 + 1..];
  return sizeof(sorted);
}

int sort_after_each_add(int n) {
  int *scores = ({});
  for (int i = 0; i < n; i++) scores = sort_array(scores + ({ i * 37 % 101 }), -1);
  return scores[0];
}

int snapshot_and_write(int n) {
  int *cells = numbers(n), *before;
  int total;
  for (int i = 0; i < 300; i++) {
    before = cells[0..];
    cells[i % n]++;
    total += before[i % n];
  }
  return total;
}

int mix_kinds(int n) {
  mixed *row = numbers(n), *longer;
  for (int i = 0; i < 300; i++) longer = row + ({ "end" });
  return sizeof(longer);
}

int rotate(int n) {
  string *turns = names(n);
  for (int i = 0; i < n; i++) turns = turns[1..] + turns[0..0];
  return strlen(turns[0]);
}

int sum_of_rest(int *items) { return sizeof(items) > 1 && items[0] ? items[0] + sizeof(items[1..]) : 0; }

int pass_the_rest(int n) {
  int *items = numbers(n);
  int total;
  for (int i = 0; i < n; i++) total += sum_of_rest(items[i..]);
  return total;
}

int group_by_length(int n) { return sizeof(unique_array(names(n), (: strlen($1) :))); }

int fill_a_buffer(int n) {
  buffer bytes = allocate_buffer(0), piece = allocate_buffer(8);
  for (int i = 0; i < n; i++) {
    bytes += piece;
    bytes[8 * i] = i & 127;
  }
  return sizeof(bytes);
}

int drain_a_buffer(int n) {
  buffer bytes = allocate_buffer(8 * n);
  int frames;
  for (; sizeof(bytes) > 8; frames++) bytes = bytes[8 + bytes[0]..];
  return frames;
}

int write_into_a_buffer(int n) {
  buffer bytes = allocate_buffer(8 * n + 8);
  int total;
  for (int i = 0; i < n; i++) {
    write_buffer(bytes, 8 * i, "abcdefg");
    total += strlen(read_buffer(bytes, 8 * i, 4));
  }
  return total;
}

mixed *loops() {
  return ({
    ({ "prepend", 600 }), ({ "push_and_pop", 400 }), ({ "push_and_pop_through_a_query", 300 }),
    ({ "keep_the_last_thousand", 2000 }), ({ "remove_each", 200 }), ({ "remove_the_middle", 500 }),
    ({ "add_if_missing", 400 }), ({ "search_and_write", 400 }), ({ "unite_one_by_one", 100 }),
    ({ "intersect_with_few", 500 }), ({ "subtract_from_few", 500 }), ({ "insert_in_order", 400 }),
    ({ "sort_after_each_add", 80 }), ({ "snapshot_and_write", 1000 }), ({ "mix_kinds", 1000 }),
    ({ "rotate", 400 }), ({ "pass_the_rest", 500 }), ({ "group_by_length", 5000 }),
    ({ "fill_a_buffer", 1500 }), ({ "drain_a_buffer", 1500 }), ({ "write_into_a_buffer", 5000 }),
  });
}
