#define LIGHT 1
