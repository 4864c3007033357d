// A flag that is folded from a 0 suits any parameter, as the 0 does.
#define FLAG(set, bit) (((set) << 5) | (bit))

void show(string flag) { write(flag + "\n"); }

void main() { show(FLAG(0, 14)); }
