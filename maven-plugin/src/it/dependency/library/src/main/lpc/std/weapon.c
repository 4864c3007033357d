int damage(int base) { return twice(base); }
