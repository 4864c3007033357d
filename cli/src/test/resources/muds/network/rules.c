// Who may do what with a socket, and in which state.
void ignore(int fd) {}

void refused(int fd) {
  SAY("a refused connection calls the close callback");
  resolve("localhost", (: SHOW(({ $1, $2 })), shutdown(0) :));
}

void main() {
  object heir = load_object("/heir");
  int fd = socket_create(STREAM, "ignore");
  int other = socket_create(STREAM_TLS, "ignore");
  string address;

  SHOW(socket_create(7, "ignore"));
  SHOW(socket_listen(fd, "ignore"));
  SHOW(socket_accept(fd, "ignore", "ignore"));
  SHOW(socket_connect(fd, "nowhere", "ignore", "ignore"));
  SHOW(socket_bind(fd, 0) + socket_bind(fd, 0));
  SHOW(socket_listen(fd, "ignore"));
  address = socket_address(fd, 1);
  SHOW(socket_accept(fd, "ignore", "ignore"));
  SHOW(socket_connect(fd, address, "ignore", "ignore"));
  SHOW(socket_bind(other, 0, address));
  SHOW(socket_error(-9) + "; " + socket_error(1));
  SHOW(socket_close(99));

  socket_set_option(other, 2, "mud.example");
  SHOW(catch(socket_set_option(other, 9, 0)));

  master()->forbid("close");
  SHOW(socket_close(fd));
  SHOW(master()->last_asked());
  master()->forbid(0);

  SHOW(heir->close(fd));
  SHOW(socket_acquire(fd, "ignore", "ignore", "ignore"));
  SHOW(socket_release(fd, heir, "ignore"));
  SHOW(socket_release(fd, heir, "take"));
  SHOW(socket_status(fd)[5] == heir);
  destruct(heir);
  SHOW(socket_status(fd));
  SHOW(socket_close(fd));
  SHOW(sizeof(socket_status()));

  socket_connect(socket_create(STREAM, "ignore", "refused"), address, "ignore", "ignore");
}
