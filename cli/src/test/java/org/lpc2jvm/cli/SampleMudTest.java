package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Plays the sample mud over each kind of connection. */
@Timeout(120)
class SampleMudTest {
  private static final List<String> PORTS =
      List.of("telnet", "telnet tls", "websocket", "websocket tls");

  @TempDir Path scratch;
  private RunningMud mud;
  private Client wizard;

  @BeforeEach
  void start() throws Exception {

    Path copy = Cases.copy(Cases.inCheckout("samples/mud"), scratch.resolve("mud"));
    Path saves = copy.resolve("mudlib/data");
    if (Files.exists(saves)) {
      Files.move(saves, scratch.resolve("saves of the checkout"));
    }
    mud = new RunningMud(copy.resolve("mud.cfg"), copy.resolve("mudlib"), PORTS);
    wizard = logIn(Client.plain(mud.port(0)), "ann");
  }

  @AfterEach
  void stop() throws Exception {
    assertTrue(wizard.type("shutdown").rest().contains("The lanterns go out."));
    assertEquals(0, mud.awaitExit());
    mud.close();
  }

  @Test
  void playersOnEveryKindOfConnectionHearEachOther() throws Exception {
    List<Client> others =
        List.of(
            logIn(Client.tls(mud.port(1)), "bob"),
            logIn(Client.webSocket("ws", mud.port(2), "ascii"), "cat"),
            logIn(Client.webSocket("ws", mud.port(2), "telnet"), "dan"),
            logIn(Client.webSocket("wss", mud.port(3), "binary"), "eve"));
    String greeting = Client.wire("héllo 世界 <b>", "UTF-8");
    for (Client speaker : others) {
      speaker.type("say " + greeting).until("You say: " + greeting);
      wizard.until("says: " + greeting);
    }
    wizard.type("chat ahoy");
    for (Client listener : others) {
      listener.until("Ann: ahoy");
      assertTrue(listener.type("quit").rest().contains("Fair winds."));
    }
  }

  @Test
  void aPlayerComesBackWithTheSamePlaceAndThings() throws Exception {
    Client bob = logIn(Client.plain(mud.port(0)), "bob");
    assertEquals("You take a brass lantern.\r\n", bob.command("get lantern"));
    assertTrue(bob.command("n").contains("The Drowned Bell"));
    bob.type("quit").rest();

    Client impostor = mud.own(Client.plain(mud.port(0)));
    assertTrue(impostor.type("bob").type("guess").rest().contains("That is not the password."));

    bob = logIn(Client.plain(mud.port(0)), "bob");
    assertEquals("You carry a brass lantern.\r\n", bob.command("i"));
    assertEquals("You eat the biscuit, eventually.\r\n", bob.command("eat biscuit"));
    assertTrue(bob.command("update").startsWith("What?"));
  }

  @Test
  void aWizardChangesTheRoomAroundThePlayers() throws Exception {
    wizard.type("ed").type("/set_short/s/quay/pier/").type("x").until("> ");
    assertEquals("/world/quay is updated.\r\n", wizard.command("update"));
    assertTrue(wizard.command("look").contains("The pier"));

    Files.writeString(
        mud.root().resolve("world/quay.c"), "inherit ROOM;\nvoid create() { oops(); }\n");
    String complaint = wizard.command("update");
    assertTrue(
        complaint.contains("/world/quay.c:2:") && complaint.contains("did not load"), complaint);
  }

  @Test
  void theWebSocketPortServesItsPagesAndNothingElse() throws Exception {
    Files.createSymbolicLink(mud.root().resolve("www/saves"), mud.root().resolve("data"));
    assertTrue(get("http", 2, "/").body().contains("<title>Lantern Quay</title>"));
    assertEquals(
        Optional.of("text/javascript"),
        get("https", 3, "/client.js?v=1").headers().firstValue("content-type"));
    for (String path :
        List.of("/missing", "/../data/ann.o", "/%2e%2e/data/ann.o", "/saves/ann.o", "/%00")) {
      assertEquals(404, get("http", 2, path).statusCode(), path);
    }
  }

  @Test
  void aWebSocketNeedsNoSubprotocolAndMayNotSendAHugeFrame() throws Exception {
    Client client = mud.own(Client.plain(mud.port(2)));
    client
        .type("GET /play HTTP/1.1")
        .type("Host: 127.0.0.1")
        .type("Upgrade: websocket")
        .type("Connection: Upgrade");
    client
        .type("Sec-WebSocket-Version: 13")
        .type("Sec-WebSocket-Key: " + "A".repeat(22) + "==")
        .type("");
    assertTrue(client.until("What is your name? ").startsWith("HTTP/1.1 101"));
    String unmasked = "\0\0\0\0";
    client.send("\201\204" + unmasked + "bob\n").until("Choose a password: ");
    String gigabyte = "\0\0\0\0\100\0\0\0";
    assertTrue(client.send("\201\377" + gigabyte + unmasked).rest().startsWith("\210"));
  }

  @Test
  void nonsenseOnAPortEndsOnlyThatConnection() throws Exception {
    for (int port = 1; port < PORTS.size(); port++) {
      String answer = mud.own(Client.plain(mud.port(port))).type("good evening").type("").rest();
      assertFalse(answer.contains("Welcome"), answer);
    }
    assertEquals("You carry nothing.\r\n", wizard.command("i"));
  }

  private HttpResponse<String> get(String scheme, int port, String path) throws Exception {
    URI address = URI.create(scheme + "://127.0.0.1:" + mud.port(port) + path);
    return Client.http()
        .send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
  }

  private Client logIn(Client client, String name) throws IOException {
    mud.own(client).until("What is your name? ");
    client.type(name).until("assword: ");
    assertTrue(client.command("secret").contains("Exits:"));
    return client;
  }
}
