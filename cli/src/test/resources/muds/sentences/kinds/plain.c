#define ASKED ANY_RULE
#define DONE 0
#include <thing.h>
