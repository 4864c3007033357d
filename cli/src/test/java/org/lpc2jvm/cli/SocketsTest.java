package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * What the cases under {@code muds/network} cannot hold: sockets that need a certificate or a flag.
 */
@Timeout(120)
class SocketsTest {
  private static final String TLS_ECHO =
      """
      void ignore(int fd) {}
      void send_back(int fd, string text) { socket_write(fd, upper_case(text)); }
      void on_caller(int fd) { socket_accept(fd, "send_back", "ignore"); }
      void on_connect(int fd) { socket_write(fd, "secret"); }
      void on_reply(int fd, string text) { write(text); shutdown(0); }
      void on_close(int fd) { write("refused"); shutdown(0); }
      void main() {
        int server = socket_create(5, "ignore"), client = socket_create(5, "ignore", "on_close");
        socket_set_option(server, 3, "/cert.pem");
        socket_set_option(server, 4, KEY);
        socket_set_option(client, 1, VERIFY);
        socket_bind(server, 0);
        write(socket_listen(server, "on_caller") + " " + socket_get_option(client, 1) + " ");
        socket_connect(client, socket_address(server, 1), "on_reply", "on_connect");
      }
      """;

  @TempDir Path scratch;

  @Test
  void tlsSocketsTalkToEachOther() throws Exception {
    assertEquals("1 0 SECRET", runTlsEcho("/key.pem", 0));
  }

  @Test
  void aClientThatVerifiesRefusesAnUnknownCertificate() throws Exception {
    assertEquals("1 1 refused", runTlsEcho("/key.pem", 1));
  }

  @Test
  void aKeyOutsideTheMudlibIsNotRead() throws Exception {
    Certificate.shared().writeTo(scratch);
    assertEquals("-15 0 refused", runTlsEcho("../key.pem", 0));
  }

  private String runTlsEcho(String key, int verify) throws Exception {
    Path root = Files.createDirectory(scratch.resolve("mud"));
    Certificate.shared().writeTo(root);
    Path program = Files.writeString(root.resolve("echo.c"), TLS_ECHO);
    Outcome outcome =
        Outcome.of(
            "run", "--wait", "--offline", "-DKEY=\"" + key + "\"", "-DVERIFY=" + verify, program);
    assertEquals("", outcome.err());
    return outcome.out();
  }
}
