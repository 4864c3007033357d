#define ASKED ANY_VERB
#define DONE (ANY_VERB | ANY_RULE)
#include <thing.h>
