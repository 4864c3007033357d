// Negative indices: the last few lines of a chat channel.
#pragma negative_indices

string *history = ({});

void remember(string line) { history = (history + ({ line }))[-3..]; }

int main() {
  foreach (string line in ({ "hello", "anyone about?", "at the inn", "on my way" })) remember(line);
  write("Latest: " + history[-1] + "\nBefore: " + implode(history[..-2], " / ") + "\n");
  return 0;
}
