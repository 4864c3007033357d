mixed *chain;

void keep(mixed value) { chain = ({ chain, value }); }
