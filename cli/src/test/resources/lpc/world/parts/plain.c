inherit "/parts/thing";

void create() { ::create("plain"); }
