void overridden() {}
void call_overridden() { overridden(); }
