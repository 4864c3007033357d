#define ASKED ANY_RULE
#define DONE ANY_RULE
#include <thing.h>
