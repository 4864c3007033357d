#define FIGHTER "/std/fighter"
#define SECONDS_PER_ROUND 2
