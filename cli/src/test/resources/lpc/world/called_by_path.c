// A call through a path reaches whichever object has that name now.
int main() {
  foreach (string path in ({ "/parts/counter", "parts/counter.c" })) {
    object first;

    path->next();
    first = find_object(path);
    printf("%d %s\n", path->next(), file_name(first));
    destruct(first);
    printf("%d %d\n", path->next(), !first);
    destruct(find_object(path));
  }
  return 0;
}
