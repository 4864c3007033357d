// Times each row of the table of slice costs at n and at 10n. Linear work gives a ratio near 10.

mixed held;

int shares(int n) {
  int *source = allocate(n);
  int sum = 0;

  for (int i = 0; i < n; i++) sum += slice(source, i / 2, n)[0] + sizeof(held = source[i % 9..]);
  return sum;
}

int drains(int n) {
  int *queue = allocate(n), *stack = allocate(n);
  string text = repeat_string("x", n);

  while (sizeof(queue)) {
    queue = queue[1..];
    stack = stack[0..<2];
    text = text[1..];
  }
  return sizeof(stack) + strlen(text);
}

int appends(int n) {
  int *items = ({}), *spliced = ({});
  string text = "";
  mapping lists = ([ "items": ({}), "text": "" ]);

  held = ({});
  for (int i = 0; i < n; i++) {
    items += ({ i });
    held += ({ i });
    lists["items"] += ({ i });
    lists["text"] += "ab";
    spliced[<0..] = ({ i });
    text += "ab";
  }
  return sizeof(items) + sizeof(spliced) + strlen(text);
}

int appends_and_writes(int n) {
  int *items = ({});

  held = ({});
  for (int i = 0; i < n; i++) {
    items += ({ i });
    items[i / 2] = i;
    held += ({ i });
    held[i / 2] = i;
  }
  return sizeof(items);
}

int indexes_unicode(int n) {
  string text = repeat_string("山a", n / 2);
  int sum = 0;

  for (int i = 0; i < n; i++) sum += text[i];
  return sum;
}

int ranges_and_writes(int n) {
  int *cells = allocate(n);

  for (int i = 0; i < n - 100; i++) {
    held = cells[i..i + 99];
    cells[i] = i;
  }
  return sizeof(held);
}

float best_milliseconds(function work, int n) {
  int best = MAX_INT;

  for (int round = 0; round < 9; round++) {
    int start = perf_counter_ns();

    evaluate(work, n);
    best = min(({ best, perf_counter_ns() - start }));
  }
  return best / 1e6;
}

int main() {
  mapping rows = ([
    "n large ranges and `slice()` calls": (: shares :),
    "Draining two arrays and a string": (: drains :),
    "Appending to locals, a global and mapping values": (: appends :),
    "Appending and writing in turn": (: appends_and_writes :),
    "Indexing a non-ASCII string": (: indexes_unicode :),
    "Short ranges of an array that is being written": (: ranges_and_writes :),
  ]);

  write("| Work | n = 100,000, ms | n = 1,000,000, ms | Ratio |\n|---|--:|--:|--:|\n");
  foreach (string name, function work in rows) {
    float large = best_milliseconds(work, 1000000), small = best_milliseconds(work, 100000);

    printf("| %s | %.2f | %.2f | %.1f |\n", name, small, large, large / small);
  }
  return 0;
}
