#define ASKED 0
#define DONE (EXACT | ANY_RULE)
#include <thing.h>
