int count;

int next() { return ++count; }
