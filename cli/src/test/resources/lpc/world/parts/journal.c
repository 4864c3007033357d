string *entries = ({});

void add(string entry) { entries += ({ entry }); }
string *take() { string *taken = entries; entries = ({}); return taken; }
