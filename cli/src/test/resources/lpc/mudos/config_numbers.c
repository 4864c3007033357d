// flags: --dialect mudos --config old.cfg --root .
// not FluffOS: its get_config has other numbers than MudOS's.
// get_config takes the numbers of the mudlib's own header.
#include <runtime_config.h>

int main() {
  printf("%s %s %d %d\n", get_config(0), get_config(1), get_config(__MUD_PORT__), get_config(__MAX_ARRAY_SIZE__));
  return 0;
}
