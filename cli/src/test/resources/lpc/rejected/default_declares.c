// error: A default value cannot declare a variable
int f(int a: (: catch { int b; } :)) { return a; }
