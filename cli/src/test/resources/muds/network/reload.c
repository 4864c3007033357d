// An object that is reloaded loses its sockets.
void ignore(int fd) {}
int open() { return socket_create(STREAM, "ignore"); }

void main() {
  object other = new(__FILE__);
  int own = open();
  int others = other->open();

  reload_object(other);
  SHOW(socket_status(others)[1]);
  SHOW(socket_status(own)[1]);
  shutdown(0);
}
