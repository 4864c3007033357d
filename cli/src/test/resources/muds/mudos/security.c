int allows(string file) { int unused; return 1; }
