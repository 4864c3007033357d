#define ASKED 0
#define DONE 0
#include <thing.h>
