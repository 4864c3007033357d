string text = "";

void add(string line) { text += line + "\n"; }

void finish() {
  enable_commands();
  disable_commands();
  write(text);
  catch(shutdown(0));
  write("Nothing runs after shutdown.\n");
}
