mixed *chain;

void keep(mixed value) { chain = ({ chain, value }); }
void keep_for_later(mixed value) { call_out("keep", 1000, value); }
