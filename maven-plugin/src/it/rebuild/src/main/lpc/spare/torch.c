int query_light() { return 1; }
