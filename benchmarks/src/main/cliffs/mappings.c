#include "timing.h"

mapping table(int n) {
  mapping all = ([]);
  for (int i = 0; i < n; i++) all["key" + i] = i;
  return all;
}

int add_by_sum(int n) {
  mapping all = ([]);
  for (int i = 0; i < n; i++) all = all + ([ "key" + i: i ]);
  return sizeof(all);
}

int add_in_place(int n) {
  mapping all = ([]);
  for (int i = 0; i < n; i++) all += ([ "key" + i: i ]);
  return sizeof(all);
}

int drain_by_first_key(int n) {
  mapping all = table(n);
  int count;
  for (; sizeof(all); count++) map_delete(all, keys(all)[0]);
  return count;
}

int search_the_keys_and_add(int n) {
  mapping all = ([]);
  for (int i = 0; i < n; i++) if (member_array("key" + i, keys(all)) == -1) all["key" + i] = i;
  return sizeof(all);
}

int count_the_keys_and_add(int n) {
  mapping all = ([]);
  for (int i = 0; i < n; i++) all["key" + i] = sizeof(keys(all));
  return sizeof(all);
}

int first_entry_and_add(int n) {
  mapping all = ([]);
  int visits;
  for (int i = 0; i < n; i++) {
    all["key" + i] = i;
    foreach (string key, int value in all) {
      visits++;
      break;
    }
  }
  return visits;
}

int delete_while_walking(int n) {
  mapping all = table(n);
  foreach (string key in keys(all)) if (all[key] % 2) map_delete(all, key);
  return sizeof(all);
}

int sliding_cache(int n) {
  mapping recent = ([]);
  for (int i = 0; i < n; i++) {
    recent[i] = "value";
    if (i >= 1000) map_delete(recent, i - 1000);
  }
  return sizeof(recent);
}

int emptied_and_walked(int n) {
  mapping all = table(n);
  int total;
  foreach (string key in keys(all)) map_delete(all, key);
  all["one"] = 1;
  for (int i = 0; i < 2000; i++) total += sizeof(all + ([])) + sizeof(copy(all)) + sizeof(filter(all, (: $2 :)));
  return total;
}

int copy_and_change(int n) {
  mapping all = table(n), mine;
  for (int i = 0; i < 50; i++) {
    mine = copy(all);
    mine["new" + i] = i;
  }
  return sizeof(mine);
}

int float_keys(int n) {
  mapping all = ([]);
  for (int i = 0; i < n; i++) all[i / 4.0] = i;
  return sizeof(all);
}

int spaced_keys(int n) {
  mapping all = ([]);
  for (int i = 0; i < n; i++) all[i * 65536] = i;
  return sizeof(keys(all));
}

int path_keys(int n) {
  mapping all = ([]);
  string folder = "/" + repeat_string("domain/", 8);
  for (int i = 0; i < n; i++) all[folder + i + ".c"]++;
  return sizeof(all);
}

int text_in_values(int n) {
  mapping logs = ([ "a": "", "b": "" ]);
  for (int i = 0; i < n; i++) logs[i % 2 ? "a" : "b"] += "an entry\n";
  return strlen(logs["a"]);
}

int save_and_restore(int n) { return sizeof(restore_variable(save_variable(table(n)))); }

mixed *loops() {
  return ({
    ({ "add_by_sum", 150 }), ({ "add_in_place", 5000 }), ({ "drain_by_first_key", 200 }),
    ({ "search_the_keys_and_add", 200 }), ({ "count_the_keys_and_add", 200 }), ({ "first_entry_and_add", 200 }),
    ({ "delete_while_walking", 5000 }), ({ "sliding_cache", 10000 }), ({ "emptied_and_walked", 1000 }),
    ({ "copy_and_change", 500 }), ({ "float_keys", 1000 }), ({ "spaced_keys", 500 }), ({ "path_keys", 3000 }),
    ({ "text_in_values", 3000 }), ({ "save_and_restore", 3000 }),
  });
}
