#include <damage.h>
inherit "/std/weapon";

int swing() { return damage(BASE_DAMAGE) + twice(BONUS); }
