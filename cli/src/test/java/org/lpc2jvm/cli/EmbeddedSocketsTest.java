package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.World;

/** A world with sockets waits on their selector, which with a manual clock has no time limit. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EmbeddedSocketsTest {
  private static final String LISTENER =
      """
      int fd, calls;
      void ignore(int fd) {}
      int open() {
        fd = socket_create(1, "ignore");
        socket_bind(fd, 0, "127.0.0.1 0");
        socket_listen(fd, "ignore");
        return to_int(explode(socket_address(fd, 1), " ")[1]);
      }
      int count() { return ++calls; }
      void close() { socket_close(fd); }
      """;

  @TempDir Path root;

  @Test
  void everyCallFromJavaWakesTheWorld() throws IOException {
    try (World world = world()) {
      ObjectRef listener = world.load("/listener");
      listener.call("open");
      for (long round = 1; round <= 5000; round++) {
        assertEquals(round, listener.call("count"));
        if (round % 3 == 0) {
          world.advance(Duration.ZERO);
        }
      }
    }
  }

  @Test
  void addressIsFreeWhenCloseReturns() throws IOException {
    try (World world = world()) {
      ObjectRef listener = world.load("/listener");
      int port = ((Long) listener.call("open")).intValue();
      listener.call("close");
      try (ServerSocket again = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
        assertEquals(port, again.getLocalPort());
      }
    }
  }

  private World world() throws IOException {
    Files.writeString(root.resolve("listener.c"), LISTENER);
    return World.builder(Mudlib.of(root)).manualClock(Instant.EPOCH).build();
  }
}
