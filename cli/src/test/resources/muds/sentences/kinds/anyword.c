#define ASKED ANY_WORD
#define DONE (ANY_WORD | ANY_RULE)
#include <thing.h>
