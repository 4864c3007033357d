package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The efuns and applies of users, over real connections. */
@Timeout(120)
class UsersTest {
  private static final String OTHER = "users()[1]";

  @TempDir Path scratch;
  private RunningMud mud;
  private Client user;

  @BeforeEach
  void start() throws Exception {
    mud = RunningMud.probe(scratch, List.of("telnet", "ascii", "binary", "MUD", "telnet tls"));
    user = mud.user();
  }

  @AfterEach
  void stop() throws IOException {
    mud.close();
  }

  @Test
  void linesGoThroughProcessInputToActions() throws IOException {
    assertEquals("hi\r\n", user.command("echo hi"));
    assertEquals("expanded\r\n", user.command("alias"));
    assertEquals("Pardon?\r\n", user.command("dance"));
    assertEquals("", user.command(""));
    assertEquals("a [1m\r\n", user.command("echo ab\b\033[1m"));
    assertEquals("1\r\n> 2\r\n> 3\r\n> ", user.send("echo 1\necho 2\r\0echo 3\r").until("3\r\n> "));
    assertEquals("4\r\n", user.send("\n").command("echo 4"));
  }

  @Test
  void aUserKnowsItsConnection() throws IOException {
    assertEquals(
        "({1,1,1,0,0,})",
        user.evaluate(
            "({ interactive(), userp(this_object()), this_interactive() == this_object(),"
                + " interactive(master()), userp(master()) })"));
    assertEquals(
        "127.0.0.1 127.0.0.1",
        user.evaluate("query_ip_number() + \" \" + query_ip_name(this_object())"));
    assertEquals("" + mud.port(0), user.evaluate("query_ip_port()"));
    assertTrue(user.evaluate("socket_address(this_object())").matches("127\\.0\\.0\\.1 \\d+"));
    assertEquals(
        "1", user.evaluate("query_idle(this_object()) < 60 && strlen(query_host_name()) > 0"));
    assertEquals(
        "({5,\"telnet\"," + mud.port(4) + ",1,})", user.evaluate("sys_network_ports()[4]"));
    assertEquals(
        "1", user.evaluate("network_stats()[\"incoming volume port " + mud.port(0) + "\"] > 100"));
  }

  @Test
  void inputToTakesOneLineAndMayBeEscaped() throws IOException {
    user.type("= input_to(\"answer\", 0, 7) + input_to(\"keys\") + in_input()").until("= 2\r\n");
    assertEquals("aside\r\n", user.type("!echo aside").until("\n"));
    assertEquals("answered ({\"yes\",7,})\r\n", user.command("yes"));

    user.type("= input_to(\"answer\", 2)").until("= 1\r\n");
    assertEquals("answered ({\"!echo\",})\r\n", user.command("!echo"));
    assertEquals(
        "({1,1,-1,})",
        user.evaluate(
            "({ input_to(\"answer\"), remove_get_char(this_object()),"
                + " remove_get_char(this_object()) })"));
  }

  @Test
  void getCharTakesKeysAsTheyCome() throws IOException {
    String key = Client.wire("é", "UTF-8");
    user.type("= get_char(\"keys\") + query_charmode(this_object())").until("= 5\r\n");
    assertEquals("key a\r\n", user.send("a" + key.charAt(0)).until("\n"));
    assertEquals("key " + key + "\r\n", user.send(key.substring(1)).until("\n"));
    user.send("q").until("> ");
    user.type("= get_char(\"answer\") + remove_charmode(this_object())").until("= 2\r\n");
    assertEquals("answered ({\"whole\",})\r\n", user.command("whole"));
  }

  @Test
  void execMovesAConnection() throws IOException {
    assertEquals(
        "({1,0,0,})",
        user.evaluate(
            "({ exec(new(\"/user\"), this_object()), interactive(), userp(this_object()) })"));
    assertEquals("1", user.evaluate("sizeof(users())"));
    assertEquals(
        "*Bad argument 2 to exec()",
        user.evaluate("trim(catch(exec(master(), load_object(\"/user\"))))"));
  }

  @Test
  void aSnooperSeesBothDirectionsButNoPassword() throws IOException {
    Client other = mud.user();
    assertEquals(
        "1",
        user.evaluate(
            "snoop(this_object(), "
                + OTHER
                + ") == query_snooping(this_object()) && query_snoop("
                + OTHER
                + ") == this_object()"));
    assertEquals("0", user.evaluate("snoop(" + OTHER + ", this_object())"));
    other.command("echo seen");
    other.type("= input_to((: 0 :), 1)").until("= 1");
    other.command("hidden");
    String seen = user.evaluate("replace_string(this_object()->noted(), \"\\n\", \"\")");
    assertTrue(
        seen.contains("echo seen") && seen.contains("\"seen") && !seen.contains("hidden"), seen);
    assertEquals("0", user.evaluate("snoop(this_object()) && query_snoop(" + OTHER + ")"));
  }

  @Test
  void aLostConnectionCallsNetDeadAndADestructedUserIsHungUpOn() throws IOException {
    Client removed = mud.user();
    assertEquals("1", user.evaluate("remove_interactive(" + OTHER + ")"));
    assertEquals("", removed.rest());
    assertEquals("\"net_dead\"", user.evaluate("\"/user\"->noted()"));

    assertEquals("bye\r\n", mud.user().type("= ({ write(\"bye\\n\"), destruct() })").rest());
    assertEquals("", user.evaluate("\"/user\"->noted()"));

    mud.user().close();
    awaitUsers(1);
    assertEquals("\"net_dead\"", user.evaluate("\"/user\"->noted()"));
  }

  @Test
  void aConnectionThatTheMasterRefusesIsClosed() throws IOException {
    user.evaluate("master()->refuse()");
    assertFalse(mud.own(Client.plain(mud.port(0))).rest().contains("ready"));
    assertTrue(
        Files.readString(mud.root().resolve("debug.log")).contains("connect() gave no object"));
  }

  @Test
  void messagesReachAUser() throws IOException {
    Client other = mud.user();
    user.evaluate("message(\"news\", \"flash\", " + OTHER + ")");
    user.evaluate(
        "({ send_nullbyte("
            + OTHER
            + "), flush_messages("
            + OTHER
            + "), tell_object("
            + OTHER
            + ", \".\") })");
    assertEquals("news: flash\r\n\0.", other.until("."));
    assertTrue(user.command("= receive(to_buffer(({ 200, 255 })))").startsWith("\310\377\377"));
  }

  @Test
  void eachConnectionHasItsOwnEncoding() throws IOException {
    Client other = mud.user();
    assertEquals("ISO-8859-1", other.evaluate("set_encoding(\"Latin-1\")"));
    assertEquals("GBK", other.evaluate("set_encoding(\"gbk\")"));
    assertEquals("utf-8", user.evaluate("query_encoding()"));
    String text = Client.wire("世界", "GBK");
    assertEquals("2", other.evaluate("strlen(\"" + text + "\")"));
    assertEquals(text + "\r\n", other.send("echo " + text.charAt(0)).command(text.substring(1)));
    assertEquals(Client.wire("\uFFFD\r\n", "UTF-8"), user.command("echo \300"));
    assertTrue(
        user.evaluate("catch(set_encoding(\"runes\"))")
            .contains("Fail to set encoding to 'runes'"));
  }

  @Test
  void portsWithoutTelnetHandTheirInputToProcessInput() throws IOException {
    assertEquals(
        "ready\ngot \"?one\"\ngot \"?two\"\n",
        mud.own(Client.plain(mud.port(1))).send("?one\r\n?two\n").until("two\"\n"));
    assertEquals(
        "ready\ngot 3 bytes\n",
        mud.own(Client.plain(mud.port(2))).send("\0\377\n").until("bytes\n"));
    Client values = mud.own(Client.plain(mud.port(3)));
    assertEquals("ready\ngot ({1,})\n", values.send("\0\0").send("\0\7({1,})\0").until(")\n"));
    assertEquals("", values.send("\177\0\0\0").rest());
  }

  @Test
  void aBadCertificateIsNotReloadedOverAGoodOne() throws Exception {
    assertEquals("0", user.evaluate("catch(sys_reload_tls(5))"));
    Files.writeString(mud.root().resolve("key.pem"), "torn");
    assertTrue(user.evaluate("catch(sys_reload_tls(5))").startsWith("*Failed to reload TLS"));
    assertTrue(mud.own(Client.tls(mud.port(4))).until("\n").endsWith("ready\r\n"));
  }

  @Test
  void aCommandThatFailsOrNeverEndsCostsOnlyItself() throws IOException {
    assertEquals("error: *boom\r\n", user.command("= error(\"boom\")").replace("Pardon?\r\n", ""));
    assertTrue(user.command("= this_object()->spin()").contains("Too long evaluation"));
    assertEquals("alive\r\n", user.command("echo alive"));
  }

  @Test
  void anEndlessLineIsDroppedWhole() throws IOException {
    assertEquals("after\r\n", user.type("echo " + "x".repeat(3_000_000)).command("echo after"));
  }

  @Test
  void aFloodOfCommandsIsRunInOrderWhileOthersTakeTheirTurns() throws IOException {
    Client flooder = mud.user();
    flooder.send(
        IntStream.range(0, 3000).mapToObj(n -> "echo " + n + "\n").collect(Collectors.joining()));
    assertEquals("here\r\n", user.command("echo here"));
    for (int n = 0; n < 3000; n++) {
      assertEquals(n + "\r\n> ", flooder.until("> "));
    }
  }

  @Test
  void aClientThatNeverReadsIsDropped() throws IOException {
    mud.user();
    for (int megabytes = 0;
        megabytes < 200 && user.evaluate("sizeof(users())").equals("2");
        megabytes++) {
      user.evaluate("this_object()->flood(users()[<1] != this_object() && users()[<1], 1024)");
    }
    assertEquals("\"net_dead\"", user.evaluate("\"/user\"->noted()"));
  }

  private void awaitUsers(int count) throws IOException {
    String seen;
    do {
      seen = user.evaluate("sizeof(users())");
    } while (!seen.equals("" + count));
  }
}
