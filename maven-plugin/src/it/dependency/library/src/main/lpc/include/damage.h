#define BASE_DAMAGE 3
