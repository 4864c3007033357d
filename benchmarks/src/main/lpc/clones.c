// Prints the bytes by which the process grows for each of many clones.
#define CLONES 100000

int main() {
  int before;

  destruct(new("/parts/weapon"));
  before = rusage()["maxrss"];
  for (int i = 0; i < CLONES; i++) new("/parts/weapon");
  write((rusage()["maxrss"] - before) * 1024 / CLONES + " bytes\n");
  return 0;
}
