#include "light.h"
inherit "/std/room";

int query_light() { return LIGHT; }
