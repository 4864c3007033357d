#define ASKED EXACT
#define DONE (EXACT | ANY_RULE)
#include <thing.h>
