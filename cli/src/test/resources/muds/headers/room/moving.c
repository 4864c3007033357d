#include <moved.h>
string word() { return WORD + " in " + where(); }
