// A writer that is told to wait loses nothing, even when it closes with data still queued.
#define PIECES 100

int listener, sent, received, waits;
buffer piece = allocate_buffer(400000);

void ignore(int fd) {}
void count(int fd, buffer data) { received += sizeof(data); }
void on_caller(int fd) { socket_accept(fd, "count", "ignore"); }

void pump(int fd) {
  while (sent < PIECES) {
    sent++;
    if (socket_write(fd, piece) != EECALLBACK) continue;
    if (!waits++) SHOW(socket_write(fd, piece));
    if (sent < PIECES) return;
  }
  socket_close(fd);
}

void on_close(int fd) {
  SHOW(received);
  shutdown(0);
}

void main() {
  listener = socket_create(STREAM_BINARY, "ignore", "on_close");
  socket_bind(listener, 0);
  socket_listen(listener, "on_caller");
  socket_connect(socket_create(STREAM_BINARY, "ignore"), socket_address(listener, 1), "ignore", "pump");
}
