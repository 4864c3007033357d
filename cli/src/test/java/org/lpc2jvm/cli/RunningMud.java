package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.launch.LpcThread;
import org.lpc2jvm.runtime.internal.launch.Streams;

/** A scratch copy of a mud, served in this JVM on free ports of loopback. */
final class RunningMud implements AutoCloseable {
  private static final Pattern LISTENING =
      Pattern.compile("connections on 127\\.0\\.0\\.1:(\\d+)\\.\n");
  private static final int PATIENCE_SECONDS = 60;

  private final ByteArrayOutputStream console = new ByteArrayOutputStream();
  private final List<Client> clients = new ArrayList<>();
  private final FutureTask<Integer> exitCode;
  private final List<Integer> ports = new ArrayList<>();
  private final Path root;

  /**
   * Starts a mud and waits for its ports.
   *
   * @param kinds the ports to have in place of the config's, such as {@code "telnet tls"}
   */
  RunningMud(Path config, Path root, List<String> kinds, String... options) throws Exception {
    this.root = root;
    configure(config, root, kinds);
    List<String> command =
        new ArrayList<>(
            List.of(
                "serve", config.toString(), "--offline", "--no-cache", "--root", root.toString()));
    command.addAll(List.of(options));
    PrintStream sink = new PrintStream(console, true, StandardCharsets.UTF_8);
    Streams streams = new Streams(InputStream.nullInputStream(), sink, sink, false);
    exitCode = new FutureTask<>(() -> Main.execute(streams, command.toArray(String[]::new)));
    Thread thread = new Thread(exitCode);
    thread.setDaemon(true);
    thread.start();
    for (int waited = 0; ports.size() < kinds.size(); waited++) {
      if (exitCode.isDone() || waited > PATIENCE_SECONDS * 100) {
        fail("the mud did not start:\n" + console());
      }
      Thread.sleep(10);
      ports.clear();
      LISTENING
          .matcher(console())
          .results()
          .forEach(found -> ports.add(Integer.valueOf(found.group(1))));
    }
  }

  /**
   * The mud under {@code probe-mud}, whose users evaluate what they type. Its first port must be
   * telnet.
   */
  static RunningMud probe(Path scratch, List<String> kinds, String... options) throws Exception {
    Path root = Cases.copy(Cases.folder("probe-mud"), scratch.resolve("mud"));
    return new RunningMud(root.resolve("serve.cfg"), root, kinds, options);
  }

  static void configure(Path config, Path root, List<String> kinds) throws Exception {
    StringBuilder text =
        new StringBuilder(Cases.text(config).replaceAll("(?m)^external_port.*\n", ""));
    for (int i = 1; i <= kinds.size(); i++) {
      String[] words = kinds.get(i - 1).split(" ", -1);
      text.append("external_port_%d : %s 0\n".formatted(i, words[0]));
      if (words.length > 1) {
        Certificate.shared().writeTo(root);
        text.append("external_port_%d_tls : cert=cert.pem key=key.pem\n".formatted(i));
      }
    }
    Files.writeString(config, text);
  }

  Path root() {
    return root;
  }

  int port(int index) {
    return ports.get(index);
  }

  String console() {
    return console.toString(StandardCharsets.UTF_8);
  }

  /** A client that is closed with the mud. */
  Client own(Client client) {
    clients.add(client);
    return client;
  }

  /** A new user of the probe mud, on its first port. */
  Client user() throws IOException {
    Client client = own(Client.plain(port(0)));
    client.until("ready\r\n");
    return client;
  }

  int awaitExit() throws Exception {
    return exitCode.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  /** Shuts the probe mud down through its first user, unless it has ended already. */
  @Override
  public void close() throws IOException {
    if (!exitCode.isDone() && Files.exists(root.resolve("user.c"))) {
      (clients.isEmpty() || !clients.get(0).isOpen() ? user() : clients.get(0))
          .type("= shutdown(0)");
      LpcThread.await(exitCode);
    }
    for (Client client : clients) {
      client.close();
    }
  }
}
