#include <skipped.h>

int allows(string path) { return path[0..6] != "secret/"; }
