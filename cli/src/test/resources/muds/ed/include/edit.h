private void start(string file, string content) {
  if (content) write_file(file, content, 1);
  note("start " + file + "\n" + ed_start(file));
}

private void type(string *lines...) {
  foreach (string line in lines) {
    int mode = query_ed_mode();
    note((mode ? mode + "*" : ":") + line + "\n");
    note(ed_cmd(line));
  }
}
