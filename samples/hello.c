// The smallest program: ./lpc2jvm run samples/hello.c [NAME...]

int main(string *names) {
  if (!sizeof(names)) names = ({ "world" });
  foreach (string name in names) write("Hello, " + name + "!\n");
  return 0;
}
