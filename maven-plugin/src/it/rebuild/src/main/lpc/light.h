#define LIGHT 0
