private string waved;

private int wave(string how) { waved = how; return 1; }
private void finish() { write("waved " + waved + "\n"); shutdown(0); }

void begin() {
  enable_commands();
  add_action("wave", "wave");
  command("wave slowly");
  disable_commands();
  call_out("finish", 0);
}
