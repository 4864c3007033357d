// A master that cannot be replaced stays.
void main() {
  object old = master();

  write_file("/master.c", "broken");
  CHECK(!!catch(destruct(master())));
  CHECK(master() == old && find_object("/master") == old);
  "/journal"->finish();
}
