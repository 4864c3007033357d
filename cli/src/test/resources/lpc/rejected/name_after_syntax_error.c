// error: Undefined variable 'cuont'; did you mean 'count'?
int count;

int broken() { return 1 +; }

int misspelt() { return cuont; }
