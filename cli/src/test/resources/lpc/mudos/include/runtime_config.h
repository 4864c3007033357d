// The numbering of a MudOS release whose numeric settings start at 14.
#define BASE_CONFIG_STR 0
#define BASE_CONFIG_INT (BASE_CONFIG_STR + 14)
#define CFG_INT(x) ((x) + BASE_CONFIG_INT)
#define __MUD_PORT__ CFG_INT(0)
#define __MAX_ARRAY_SIZE__ CFG_INT(13)
