void logon() { write("Welcome.\n"); }

private int writing(string file, int done) {
  write("[writing " + file + " " + done + "]\n");
  return file != "/vetoed";
}

private void finished() { write_file("/exits", "x"); }

int process_input(string line) {
  switch (line) {
    case "wizard": enable_wizard(); break;
    case "plain": ed("/text"); break;
    case "hooks": ed("/text", "writing", "finished"); break;
    case "restricted": ed("/text", "finished", 1); break;
    case "short": ed("/text", 4); break;
    case "nothing": ed(); break;
    case "again": write(catch(ed("/other"))); break;
    case "status": write(in_edit() + " " + file_size("/exits") + "\n"); break;
  }
  return 1;
}
