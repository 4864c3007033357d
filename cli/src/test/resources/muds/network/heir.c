void ignore(int fd) {}
void take(int fd, object heir) { SHOW(socket_acquire(fd, "ignore", "ignore", "ignore")); }
int close(int fd) { return socket_close(fd); }
