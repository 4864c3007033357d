// get_garbage walks every value in the world. Were its unused calls made, this would run out of time.
mixed *values = map(allocate(100000), (: ({ 0 }) :));

void main() {
  new(__FILE__);
  for (int i = 0; i < 1000000; i++) get_garbage();
  write(sizeof(get_garbage()) + "\n");
}
