#define MUD 0
#define STREAM 1
#define DATAGRAM 2
#define STREAM_BINARY 3
#define DATAGRAM_BINARY 4
#define STREAM_TLS 5
#define EECALLBACK -29

#define SAY(text) debug_message("> " + (text))
#define SHOW(value) SAY(#value + " = " + save_variable(value))
