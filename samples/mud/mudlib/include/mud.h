#define LOGIN "/secure/login"
#define PLAYER "/secure/player"
#define THING "/std/thing"
#define ROOM "/std/room"
#define ITEM "/std/item"
#define START_ROOM "/world/quay"
#define LIMBO "/secure/limbo"
#define COMMAND_DIR "/cmds/"
#define WIZARD_COMMAND_DIR "/cmds/wizard/"
#define SAVE_DIR "/data/"

#define BOLD(text) ("\e[1m" + (text) + "\e[0m")
#define CYAN(text) ("\e[36m" + (text) + "\e[0m")
