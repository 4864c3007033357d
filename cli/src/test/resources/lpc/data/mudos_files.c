// flags: --dialect mudos --encoding Big5
// not FluffOS: it has no MudOS dialect, so it counts characters and not bytes.
string name;

void main() {
  name = sprintf("%c%c", 0xA5, 0x5C);
  write_file("/old.txt", name + "\nsecond\n", 1);
  write(strlen(read_file("/old.txt", -1, 1)) + " " + sizeof(stat("/old.txt")) + " " + (read_bytes("/old.txt", 0, 2) == name) + "\n");
  save_object("/old");
  write(strlen(read_file("/old.o", 2)) + " ");
  name = 0;
  write(restore_object("/old") + " " + name[0] + " " + name[1] + " " + (rm("/old.o") + rm("/old.txt")) + "\n");
}
