// Each mode of stream carries its kind of value there and back, and the far end sees the close.
inherit "/echo";

mixed *cases = ({
  ({ STREAM, "héllo" }),
  ({ STREAM_BINARY, ({ 1, 258 }) }),
  ({ MUD, ([ "key": ({ 1, 2.5, "text\n" }) ]) }),
});

void main() {
  if (!sizeof(cases)) return shutdown(0);
  start(cases[0][0]);
  SHOW(socket_write(client, "too early"));
}

protected void on_connect(int fd) {
  SHOW(socket_status(fd)[1..2]);
  SHOW(socket_address(fd) == socket_address(listener, 1));
  SHOW(socket_write(fd, this_object()));
  SHOW(socket_write(fd, cases[0][1]));
}

protected void on_reply(int fd, mixed data) {
  SHOW(bufferp(data) ? ({ sizeof(data), data[0], data[4], data[5] }) : data);
  SHOW(socket_close(fd));
}

protected void on_close(int fd) {
  SAY("the server saw the close");
  socket_close(listener);
  cases = cases[1..];
  call_out("main", 0);
}
