int text, binary;

void on_text(int fd, mixed data, string from) {
  SHOW(bufferp(data) ? "buffer" : data);
  SHOW(from == socket_address(binary, 1));
  if (bufferp(data)) {
    SHOW(network_stats()["incoming packets sockets"]);
    shutdown(0);
  } else {
    socket_write(fd, "pong", from);
  }
}

void on_binary(int fd, mixed data, string from) {
  SHOW(sizeof(data) * bufferp(data));
  socket_write(fd, to_buffer(({ 255, 254 })), from);
}

void main() {
  text = socket_create(DATAGRAM, "on_text");
  binary = socket_create(DATAGRAM_BINARY, "on_binary");
  SHOW(socket_bind(text, 0));
  SHOW(socket_bind(binary, 0, "127.0.0.1 0"));
  SHOW(socket_listen(text, "on_text"));
  SHOW(socket_write(text, "to nobody"));
  SHOW(socket_write(text, "to a name", "localhost 9"));
  SHOW(socket_write(binary, 7, socket_address(text, 1)));
  SHOW(socket_write(binary, "ping", socket_address(text, 1)));
}
