#include <climbing.h>
string word() { return WORD; }
