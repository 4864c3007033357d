// A reference into a mapping does not bring back a key that was deleted.
mapping stock = ([ "a": 1 ]);

void restock(int ref count) {
  count++;
  write(stock["a"] + " ");
  map_delete(stock, "a");
  count += 5;
  write(count + " " + sizeof(stock) + "\n");
}

void main() {
  restock(ref stock["a"]);
  stock = ([ "a": 1, "b": 1 ]);
  foreach (string key, int ref count in stock) {
    map_delete(stock, key);
    count = 9;
  }
  write(sizeof(stock) + "\n");
}
