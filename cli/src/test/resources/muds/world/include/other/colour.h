#define COLOUR "green"
