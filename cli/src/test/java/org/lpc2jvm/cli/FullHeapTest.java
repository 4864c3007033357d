package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Who is destructed, and who is not, when a mud with players fills its heap. */
class FullHeapTest {
  private static final Pattern LISTENING = Pattern.compile("connections on [\\d.]+:(\\d+)");
  private static final String HOARD =
      """
      mixed *chain;
      void keep(int count) { while (count--) chain = ({ chain, allocate_buffer(100000) }); }
      """;

  @TempDir Path scratch;
  private Path root;
  private Process mud;
  private int port;
  private Client player;

  @BeforeEach
  void start() throws Exception {
    root = Cases.copy(Cases.folder("probe-mud"), scratch.resolve("mud"));
    Path config = root.resolve("serve.cfg");
    Files.writeString(config, Cases.text(config).replace("cost : 1000000", "cost : 600000000"));
    RunningMud.configure(config, root, List.of("telnet"));
    Files.writeString(root.resolve("hoard.c"), HOARD);
    for (String name : List.of("master.c", "user.c")) {
      Files.writeString(
          root.resolve(name), "inherit \"/hoard\";\n" + Cases.text(root.resolve(name)));
    }
    Path log = scratch.resolve("console");
    mud =
        ChildJvm.command(
                List.of("-Xmx128m", "-XX:+UseSerialGC"),
                "serve",
                config,
                "--offline",
                "--no-cache",
                "--root",
                root)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Matcher listening = LISTENING.matcher("");
    while (!listening.reset(Cases.text(log)).find()) {
      assertFalse(mud.waitFor(20, TimeUnit.MILLISECONDS), Cases.text(log));
    }
    port = Integer.parseInt(listening.group(1));
    player = connect();
  }

  @AfterEach
  void stop() throws Exception {
    mud.destroyForcibly().waitFor();
    player.close();
  }

  @Test
  void aPlayerOutlivesTheRoomThatHoards() throws IOException {
    player.evaluate("move_object(\"/hoard\")");
    exhaust("environment()->keep(-1)");
    assertEquals("0", player.evaluate("objectp(find_object(\"/hoard\"))"));
  }

  @Test
  void aPlayerWhoHoardsGoesAlone() throws IOException {
    try (Client greedy = connect()) {
      greedy.type("= this_object()->keep(-1)").rest();
    }
    assertEquals("1", player.evaluate("sizeof(users())"));
    assertTrue(log().contains("destructed 1 of its 1 objects"), log());
  }

  @Test
  void aMasterThatHoardsIsLoadedAfresh() throws IOException {
    exhaust("master()->keep(-1)");
    try (Client newcomer = connect()) {
      assertEquals("2", newcomer.evaluate("sizeof(users())"));
    }
    assertTrue(log().contains("/master held about"), log());
  }

  @Test
  void whenManyProgramsFillTheHeapTheLargestGoesOnlyAsALastResort() throws IOException {
    for (int i = 0; i < 30; i++) {
      Files.writeString(root.resolve("hoard" + i + ".c"), HOARD);
    }
    Files.writeString(
        root.resolve("crowd.c"),
        """
        object first_master = master();
        object *all = map(allocate(30, (: $1 :)), (: load_object("/hoard" + $1) :));
        void fill() { while (1) { all->keep(1); master()->keep(1); } }
        int losses() { return sizeof(filter(all + ({ first_master }), (: !$1 :))); }
        """);
    exhaust("\"/crowd\"->fill()");
    assertEquals("0", player.evaluate("\"/crowd\"->losses()"));
    assertTrue(log().contains("nothing is destructed"), log());

    player.evaluate("find_object(\"/hoard7\")->keep(20)");
    exhaust("\"/crowd\"->fill()");
    assertEquals("1", player.evaluate("\"/crowd\"->losses()"));
    assertTrue(log().contains("/hoard7 held about"), log());
  }

  private void exhaust(String expression) throws IOException {
    player.type("= " + expression).until("Out of memory.");
  }

  private Client connect() throws IOException {
    Client client = Client.plain(port);
    client.until("ready\r\n");
    return client;
  }

  private String log() throws IOException {
    return Cases.text(root.resolve("debug.log"));
  }
}
