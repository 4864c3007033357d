#include <arena.h>
inherit FIGHTER;

void create() { ::create("the troll", 10); }

int damage() { return ::damage() + 1; }
