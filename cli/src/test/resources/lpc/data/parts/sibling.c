private int secret;

void set_sibling(int value) { secret = value; }
int query_sibling() { return secret; }
