package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Telnet's negotiations, byte for byte. */
@Timeout(120)
class TelnetTest {
  private static final String WILL = "\377\373";
  private static final String WONT = "\377\374";
  private static final String DO = "\377\375";
  private static final String DONT = "\377\376";
  private static final String GO_AHEAD = "\377\371";
  private static final char ECHO = 1;
  private static final char SUPPRESS_GO_AHEAD = 3;
  private static final char TERMINAL_TYPE = 24;
  private static final char WINDOW_SIZE = 31;
  private static final char LINE_MODE = 34;
  private static final char ENVIRONMENT = 39;
  private static final char MSDP = 69;
  private static final char MSSP = 70;
  private static final char MCCP2 = 86;
  private static final char MSP = 90;
  private static final char MXP = 91;
  private static final char ZMP = 93;
  private static final char GMCP = 201;

  @TempDir Path scratch;
  private RunningMud mud;
  private Client user;

  @BeforeEach
  void start() throws Exception {
    mud = RunningMud.probe(scratch, List.of("telnet"));
    user = mud.user();
  }

  @AfterEach
  void stop() throws IOException {
    mud.close();
  }

  @Test
  void theServerOffersWhatTheConfigEnables() throws IOException {
    String offers = mud.own(Client.plain(mud.port(0))).until("ready");
    for (String offer :
        List.of(
            DO + TERMINAL_TYPE,
            DO + WINDOW_SIZE,
            DO + MXP,
            WILL + MCCP2,
            WILL + GMCP,
            WILL + MSSP,
            WILL + MSDP)) {
      assertTrue(offers.contains(offer), offer);
    }
  }

  @Test
  void anUnknownOptionIsRefusedAndARefusalIsNotAnswered() throws IOException {
    user.send(DO + "c" + WILL + "d" + DONT + "c" + WONT + "d");
    assertEquals(
        WONT + "c" + DONT + "d" + "x\r\n> " + GO_AHEAD, user.type("echo x").until(GO_AHEAD));
  }

  @Test
  void echoIsOffForAPassword() throws IOException {
    assertEquals(WILL + ECHO + "= 1\r\n", user.type("= input_to(\"answer\", 1)").until("\n"));
    assertEquals(WONT + ECHO + "answered", user.send(DO + ECHO).type("secret").until("answered"));
  }

  @Test
  void characterModeLastsAsLongAsGetChar() throws IOException {
    assertEquals(
        WILL + SUPPRESS_GO_AHEAD + "= 1\r\n", user.type("= get_char(\"keys\")").until("\n"));
    assertEquals(
        "key q\r\n" + WONT + SUPPRESS_GO_AHEAD + "> ",
        user.send(DO + SUPPRESS_GO_AHEAD + "q").until("> "));

    user.send(WILL + LINE_MODE).until(DO + LINE_MODE + sub(LINE_MODE, "\1\3"));
    user.type("= get_char(\"keys\")").until(DONT + LINE_MODE);
    user.send(WONT + LINE_MODE + "q").until(DO + LINE_MODE);
  }

  @Test
  void theClientDescribesItsTerminal() throws IOException {
    user.send(WILL + TERMINAL_TYPE).until(sub(TERMINAL_TYPE, "\1"));
    user.send(
        sub(TERMINAL_TYPE, "\0xterm") + WILL + WINDOW_SIZE + sub(WINDOW_SIZE, "\0\377\377\1\0"));
    user.send(WILL + ENVIRONMENT + sub(ENVIRONMENT, "\0\0USER\1ann") + sub('c', "a\0b"));
    assertEquals(
        "\"terminal_type\" \"xterm\"; \"window_size\" 255 256; \"receive_environ\" \"USER\""
            + " \"ann\"; \"telnet_suboption\" \"aIb\"",
        noted());
    assertSends(sub(TERMINAL_TYPE, "\1"), "request_term_type()");
    assertSends(DONT + WINDOW_SIZE, "request_term_size(0)");
    user.send(WONT + TERMINAL_TYPE);
    assertSends(DO + TERMINAL_TYPE, "start_request_term_type()");
    assertSends("\377\361" + GO_AHEAD, "({ telnet_nop(), telnet_ga() })");
  }

  @Test
  void outOfBandProtocolsGoBothWays() throws IOException {
    String agreed = "has_gmcp() + has_msdp() + has_msp() + has_mxp() + has_zmp()";
    assertEquals("0", user.evaluate(agreed));
    user.send(DO + GMCP + DO + MSDP + DO + MSP + WILL + MXP + DO + ZMP);
    assertEquals("5", user.evaluate(agreed));
    assertEquals("\"gmcp_enable\"; \"msdp_enable\"; \"msp_enable\"; \"mxp_enable\"", noted());

    user.send(sub(GMCP, "Core.Ping") + sub(MSDP, "\1A\2B") + sub(ZMP, "zmp.check\0x\0"))
        .command("\033[1z<VERSION>");
    assertEquals(
        "\"gmcp\" \"Core.Ping\"; \"msdp\" 4; \"zmp_command\" \"zmp.check\" ({\"x\",}); \"mxp_tag\""
            + " \" [1z<VERSION>\"",
        noted());

    assertSends(sub(GMCP, "Char.Hp 7"), "send_gmcp(\"Char.Hp 7\")");
    assertSends(sub(MSDP, "\1HP\0027"), "send_msdp_variable(\"HP\", 7)");
    assertSends(sub(ZMP, "zmp.time\0now\0"), "send_zmp(\"zmp.time\", ({ \"now\" }))");
    assertSends(sub(MSP, "!!SOUND(a)"), "telnet_msp_oob(\"!!SOUND(a)\")");
    assertSends(sub(MXP, ""), "act_mxp()");
  }

  @Test
  void aCrawlerLearnsOfTheMud() throws IOException {
    String report = user.send(DO + MSSP).until("\377\360");
    for (String fact :
        List.of(
            "\1NAME\2Probe", "\1PLAYERS\0021", "\1UPTIME\2", "\1GENRE\2Test", "\1PORT\0021\0022")) {
      assertTrue(report.contains(fact), report);
    }
  }

  @Test
  void outputIsCompressedOnRequest() throws IOException {
    user.send(DO + MCCP2).until(sub(MCCP2, ""));
    user.inflate();
    assertEquals("1", user.evaluate("compressedp(this_object())"));
    assertEquals("z".repeat(100_000), user.evaluate("repeat_string(\"z\", 100000)"));
  }

  @Test
  void anEndlessSubnegotiationIsDropped() throws IOException {
    user.send(sub(GMCP, "x".repeat(1_000_000)));
    assertEquals("", noted());
  }

  @Test
  void aMudosMudlibSendsItsBytesToTelnetAndUtf8ToBrowsers() throws Exception {
    Path folder = Files.createDirectory(scratch.resolve("mudos"));
    try (RunningMud old =
        RunningMud.probe(
            folder, List.of("telnet", "websocket"), "--dialect", "mudos", "--encoding", "Big5")) {
      Client terminal = old.user();
      Client browser = old.own(Client.webSocket("ws", old.port(1), "ascii"));
      browser.until("ready\n");
      assertEquals("\200\376\r\n", terminal.command("echo \200\376"));
      browser.evaluate("tell_object(users()[0], \"" + Client.wire("世界", "UTF-8") + ".\")");
      assertEquals(Client.wire("世界.", "Big5"), terminal.until("."));
      terminal.evaluate("tell_object(users()[1], \"" + Client.wire("你好", "Big5") + ".\")");
      assertEquals(Client.wire("你好.", "UTF-8"), browser.until("."));
    }
  }

  private String noted() throws IOException {
    return user.evaluate("this_object()->noted()");
  }

  private void assertSends(String expected, String expression) throws IOException {
    String output = user.command("= " + expression);
    assertTrue(output.contains(expected), output);
  }

  private static String sub(char option, String payload) {
    return "\377\372" + option + payload + "\377\360";
  }
}
