#define ASKED ANY_RULE
#define DONE 0
#include <thing.h>

void catch_tell(string text) { line(" ~" + replace_string(text, "\n", "")); }
