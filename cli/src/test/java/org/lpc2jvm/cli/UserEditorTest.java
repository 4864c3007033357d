package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.compiler.internal.Pipeline;
import org.lpc2jvm.compiler.internal.source.FolderFiles;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.user.CommandLine;
import org.lpc2jvm.runtime.internal.user.Connection;
import org.lpc2jvm.runtime.internal.user.Port;
import org.lpc2jvm.runtime.internal.user.Telnet;
import org.lpc2jvm.runtime.internal.user.User;
import org.lpc2jvm.runtime.internal.user.Users;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;

/** The {@code ed} efun, which needs a user to type at it. */
class UserEditorTest {
  /** In a transcript, what the user types is in guillemets. */
  private static final Pattern TYPED = Pattern.compile("«(.*)»\n");

  @TempDir Path scratch;

  private final Screen screen = new Screen();
  private Path root;
  private Machine machine;
  private User user;

  @BeforeEach
  void logOn() throws IOException {
    root = Cases.copy(Cases.folder("editor"), scratch.resolve("mud"));
    Config config = Config.builder().root(root).set(Config.MASTER_FILE, "/master").build();
    machine = new Driver(config, new Pipeline(config, new FolderFiles(root)), screen).machine();
    machine.attempt(() -> Driver.of(machine).loader().vitalObjects().loadMaster());
    user = Objects.requireNonNull(machine.evaluate(() -> Users.of(machine).logOn(screen)));
  }

  @Test
  void showsWhatFluffosShows() throws IOException {
    String transcript = Cases.text(root.resolve("transcript.txt"));
    screen.take();
    for (Matcher typed = TYPED.matcher(transcript); typed.find(); ) {
      screen.text.append(typed.group());
      type(typed.group(1));
    }
    assertEquals(transcript, screen.take());
  }

  @Test
  void savesTheTextOfAUserWhoIsCutOff() throws IOException {
    type("hooks", "a", "half done");
    user.disconnect();
    assertEquals("half done\n", Cases.text(root.resolve("text.user")));
    assertTrue(Files.exists(root.resolve("exits")));
  }

  private void type(String... lines) {
    for (String line : lines) {
      user.type((line + "\n").getBytes(StandardCharsets.UTF_8));
      machine.attempt(new CommandLine(machine, user)::runNext);
    }
  }

  /** Collects what the user is sent, and anything that goes wrong. */
  private static final class Screen extends RecordingConsole implements Connection {

    @Override
    public Port port() {
      return new Port(1, Port.Kind.TELNET, 4000, null, null);
    }

    @Override
    public InetSocketAddress remoteAddress() {
      return new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    }

    @Override
    public void send(LpcString bytes) {
      text.append(new String(bytes.toBytes(), StandardCharsets.UTF_8));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    @Override
    public @Nullable Telnet telnet() {
      return null;
    }
  }
}
