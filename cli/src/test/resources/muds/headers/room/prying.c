#include "../secret/key.h"
string word() { return WORD; }
