// A server that sends back what it reads, and a client of it.
int listener, client;

protected void on_connect(int fd) {}
protected void on_reply(int fd, mixed data) {}
protected void on_close(int fd) {}

void ignore(int fd) {}
void send_back(int fd, mixed data) { socket_write(fd, data); }
void on_caller(int fd) { socket_accept(fd, "send_back", "ignore"); }

void start(int mode) {
  listener = socket_create(mode, "ignore", "on_close");
  socket_bind(listener, 0);
  socket_listen(listener, "on_caller");
  client = socket_create(mode, "ignore", "ignore");
  socket_connect(client, socket_address(listener, 1), (: on_reply :), "on_connect");
}
