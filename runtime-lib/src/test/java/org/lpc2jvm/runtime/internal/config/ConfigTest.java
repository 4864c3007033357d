package org.lpc2jvm.runtime.internal.config;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.internal.value.Utf8;

class ConfigTest {
  private static final Charset GBK = Charset.forName("GBK");
  private static final String PLAIN = "name : 山水\nmudlib directory : .\nmaximum array size : 7\n";

  @TempDir Path folder;

  @Test
  void aFileMeansTheSameHoweverItWasSaved() throws IOException {
    List<byte[]> forms =
        List.of(
            PLAIN.getBytes(GBK),
            ("\uFEFF" + PLAIN).getBytes(StandardCharsets.UTF_8),
            PLAIN.getBytes(StandardCharsets.UTF_16),
            PLAIN.getBytes(StandardCharsets.UTF_16LE),
            PLAIN.replace("\n", "\r\r\n").getBytes(GBK),
            PLAIN.replace("\n", "\r").getBytes(GBK),
            (PLAIN.strip() + (char) 0x1A).getBytes(GBK));
    for (byte[] form : forms) {
      assertEquals(PLAIN.strip(), new String(SavedText.plain(form, GBK, GBK), GBK).strip());
      Path file = Files.write(folder.resolve("mud.cfg"), form);
      Config config = Config.builder().encoding(GBK).load(file).build();
      assertEquals("山水", config.text(Config.NAME));
      assertEquals(7, config.get(Setting.MAX_ARRAY_SIZE));
      Config old = Config.builder().dialect(Dialect.MUDOS).encoding(GBK).load(file).build();
      assertArrayEquals("山水".getBytes(GBK), Utf8.encode(old.text(Config.NAME)));
    }
  }

  @Test
  void keysMayBeCapitalisedOrPastedFromAPage() throws IOException {
    Path file =
        Files.writeString(folder.resolve("config"), "Name :\u00A0Mud\nMUDLIB DIRECTORY : .\n");
    assertEquals("Mud", Config.builder().load(file).build().text(Config.NAME));
    assertEquals(
        7, Config.builder().set("Maximum Array Size", "7").build().get(Setting.MAX_ARRAY_SIZE));
  }

  @Test
  void aCarriageReturnWithinAStringIsKept() {
    byte[] saved = "a\r\"b\rc\" // \"\rd".getBytes(GBK);
    assertEquals("a\n\"b\rc\" // \"\nd", new String(SavedText.plain(saved, GBK, GBK), GBK));
  }

  @Test
  void aRootFromAnotherMachineIsRefusedWithTheLikelyOne() throws IOException {
    Files.writeString(folder.resolve("master.c"), "");
    Path file = Files.createDirectory(folder.resolve("bin")).resolve("config");
    Files.writeString(file, "mudlib directory : d:\\mud\nmaster file : /master\n");
    ConfigException refusal =
        assertThrows(ConfigException.class, Config.builder().load(file)::build);
    assertTrue(String.valueOf(refusal.getMessage()).endsWith("try --root " + folder));
    assertEquals(folder, Config.builder().load(file).root(folder).build().root());
  }

  @Test
  void mudosLimitsThatMeantSomethingElseAreRaised() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("config"),
            PLAIN + "maximum evaluation cost : 300000\nmaximum call depth : 30\n");
    Config old = Config.builder().dialect(Dialect.MUDOS).load(file).build();
    assertEquals(10_000_000, old.get(Setting.MAX_EVAL_COST));
    assertEquals(150, old.get(Setting.MAX_CALL_DEPTH));
    assertEquals(300_000, Config.builder().load(file).build().get(Setting.MAX_EVAL_COST));
  }

  @Test
  void anOptionsHeaderSetsSwitchesAndPackages() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("options.h"),
            """
            #undef SANE_EXPLODE_STRING
            #define OLD_RANGE_BEHAVIOR
            /* #define NO_LIGHT */
            #undef PACKAGE_UIDS
            #define HEARTBEAT_INTERVAL 1500000 /* microseconds */
            """);
    Config config = Config.builder().loadOptions(file).build();
    assertFalse(config.isOn(Setting.SANE_EXPLODE_STRING));
    assertTrue(config.isOn(Setting.OLD_RANGE_BEHAVIOR));
    assertFalse(config.hasOption("NO_LIGHT"));
    assertFalse(config.hasPackage("uids"));
    assertEquals(1500, config.get(Setting.HEARTBEAT_INTERVAL_MSEC));
  }
}
