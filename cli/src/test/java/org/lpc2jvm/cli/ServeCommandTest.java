package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** How {@code serve} starts, refuses to, and ends. */
@Timeout(120)
class ServeCommandTest {
  @TempDir Path scratch;
  private Path root;
  private Path config;

  @BeforeEach
  void copyMud() throws IOException {
    root = Cases.copy(Cases.folder("probe-mud"), scratch.resolve("mud"));
    config = root.resolve("serve.cfg");
  }

  @Test
  void aPortInUseIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertFails(
          2,
          "cannot listen on 127.0.0.1:" + taken.getLocalPort() + ": Address already in use",
          "port number : " + taken.getLocalPort());
    }
  }

  @Test
  void aMalformedPortIsNamed() throws IOException {
    assertFails(2, "'external_port_2' names no kind of port", "external_port_2 : gopher 70");
  }

  @Test
  void aMissingCertificateIsNamed() throws IOException {
    assertFails(
        2,
        "gone.pem: no such file",
        "external_port_1 : telnet 0\nexternal_port_1_tls : cert=gone.pem key=gone.pem");
  }

  @Test
  void aBrokenMasterIsShownWithItsLine() throws IOException {
    Files.writeString(root.resolve("master.c"), "\nobject connect( {\n");
    assertFails(1, "master.c:2:", "");
  }

  @Test
  void aMissingMasterIsNamed() throws IOException {
    Files.delete(root.resolve("master.c"));
    assertFails(1, "/master", "");
  }

  @Test
  void keysWithoutEffectAreNamedAndHarmlessOnesAreNot() throws IOException {
    Files.writeString(
        root.resolve("master.c"),
        "void flag(string flag) { shutdown(7); }\n",
        StandardOpenOption.APPEND);
    Outcome outcome =
        serve("external_cmd_1 : ls\nmaximum fun : 3\ntrace code : 1\nswap file : /swap", "-fstop");
    assertEquals(7, outcome.exitCode());
    List<String> named =
        outcome
            .err()
            .lines()
            .map(line -> line.replaceAll("lpc2jvm: warning: '(.*?)'.*", "$1"))
            .toList();
    assertEquals(List.of("external_cmd_1", "maximum fun", "trace code"), named);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void sigtermTellsTheMasterAndExitsCleanly() throws Exception {
    RunningMud.configure(config, root, List.of("telnet"));
    Process mud =
        ChildJvm.command(List.of(), "serve", "--offline", "--no-cache", "--root", root, config)
            .redirectErrorStream(true)
            .start();
    try (BufferedReader console = mud.inputReader()) {
      String listening =
          console.lines().filter(line -> line.startsWith("Accepting")).findFirst().orElseThrow();
      try (Client user = Client.plain(Integer.parseInt(listening.replaceAll(".*:|\\.$", "")))) {
        user.until("ready\r\n");
        mud.toHandle().destroy();
        assertEquals("closing down\r\n", user.rest());
      }
      assertEquals(0, mud.waitFor());
      assertTrue(console.lines().anyMatch("crash: SIGTERM: Process terminated"::equals));
    } finally {
      mud.destroyForcibly();
    }
  }

  private void assertFails(int exitCode, String message, String configLines) throws IOException {
    Outcome outcome = serve(configLines, "--offline");
    assertEquals(exitCode, outcome.exitCode(), outcome.err());
    assertTrue(outcome.err().contains(message), outcome.err());
    assertFalse(outcome.err().contains("Exception"), outcome.err());
  }

  private Outcome serve(String configLines, String option) throws IOException {
    Files.writeString(config, configLines + "\n", StandardOpenOption.APPEND);
    return Outcome.of("serve", config, "--root", root, "--no-cache", option);
  }
}
