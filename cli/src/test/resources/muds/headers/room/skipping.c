#include "skipped.h"
string word() { return WORD; }
