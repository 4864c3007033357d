// slice and compact: paging through a long log without copying it, and keeping one page.

int main() {
  string *log = allocate(100000, (: "entry " + $1 :));
  string *kept;

  for (int first = 0; first < sizeof(log); first += 25000) {
    string *page = slice(log, first, first + 20);

    write(page[0] + " to " + page[<1] + "\n");
    kept = page;
  }
  // The page alone would keep the whole log's storage alive.
  kept = compact(kept);
  log = 0;
  write("Kept " + sizeof(kept) + " entries.\n");
  return 0;
}
