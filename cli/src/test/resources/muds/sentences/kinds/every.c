#define ASKED (EXACT | ANY_WORD | ANY_VERB | ANY_RULE)
#define DONE (ANY_WORD | ANY_VERB | ANY_RULE)
#include <thing.h>
