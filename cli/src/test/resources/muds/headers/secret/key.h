#define WORD "key"
string where() { return __FILE__; }
