package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever a stored class was built on, a change to it wins. */
class ServeCacheTest extends InFolder {
  private static final String MASTER =
      """
      string get_root_uid() { return "root"; }
      string get_bb_uid() { return "root"; }
      string creator_file(string path) { return "root"; }
      int valid_override() { return 1; }
      void flag(string unused) { debug_message("<" + "/room"->describe() + ">"); shutdown(0); }
      """;

  private Path config;

  @BeforeEach
  void writeMud() throws IOException {
    config =
        write(
            "mud.cfg",
            "mudlib directory : lib\n"
                + "master file : /master\n"
                + "simulated efun file : /simul\n"
                + "include directories : /first:/second\n");
    write("lib/master.c", MASTER);
    write("lib/simul.c", "");
    write("lib/second/word.h", "#define WORD \"old\"");
    write("lib/base.c", "string name = \"base\";");
    write(
        "lib/room.c",
        "#include <word.h>\n"
            + "inherit \"/base\";\n"
            + "string describe() { return capitalize(WORD) + name; }");
  }

  @Test
  void theCacheIsUsedWhileNothingChanges() throws IOException {
    assertServes("<Oldbase>", "--cache", folder.resolve("cache"));
    Path stored = folder.resolve("cache/lpc/room.program");
    Files.setLastModifiedTime(stored, FileTime.fromMillis(0));
    assertServes("<Oldbase>", "--cache", folder.resolve("cache"));
    assertEquals(0, Files.getLastModifiedTime(stored).toMillis());
  }

  @Test
  void aDamagedCacheIsRebuilt() throws IOException {
    assertServes("<Oldbase>", "--cache", folder.resolve("cache"));
    write("cache/lpc/room.program", "junk");
    write("cache/lpc/base.program", "");
    assertServes("<Oldbase>", "--cache", folder.resolve("cache"));
  }

  @Test
  void changesWinOverTheCacheAndTheJar() throws IOException {
    Object[] options = {"--cache", folder.resolve("cache"), "--jar", compiled()};
    assertServes("<Oldbase>", options);
    write("lib/base.c", "int before; string name = \"moved\";");
    assertServes("<Oldmoved>", options);
    write("lib/second/word.h", "#define WORD \"new\"");
    assertServes("<Newmoved>", options);
    write("lib/first/word.h", "#define WORD \"nearer\"");
    assertServes("<Nearermoved>", options);
    write("lib/simul.c", "string capitalize(string text) { return upper_case(text); }");
    assertServes("<NEARERmoved>", options);
    write(
        "lib/master.c",
        MASTER + "mixed get_include_path(string file) { return ({ \"/second\" }); }");
    assertServes("<NEWmoved>", options);
    write("lib/room.c", "string describe() { return \"rewritten\"; }");
    assertServes("<rewritten>", options);
  }

  @Test
  void anotherPortOutdatesOnlyTheProgramsThatUseIt() throws IOException {
    String settings = Files.readString(config) + "global include file : <all.h>\n";
    write("lib/first/all.h", "#define HERE __PORT__");
    write("lib/second/word.h", "#define WORD (\"port\" + HERE)");
    write("mud.cfg", settings + "port number : 4000\n");
    Object[] options = {"--cache", folder.resolve("cache"), "--jar", compiled()};
    write("mud.cfg", settings + "port number : 4001\n");
    assertServes("<Port4001base>", options);
    try (Stream<Path> recompiled = Files.list(folder.resolve("cache/lpc"))) {
      assertEquals(List.of(folder.resolve("cache/lpc/room.program")), recompiled.toList());
    }
  }

  @Test
  void theMasterRulesOnTheHeadersOfStoredClasses() throws IOException {
    write("lib/other.h", "#define WORD \"other\"");
    Object[] options = {"--cache", folder.resolve("cache"), "--jar", compiled()};
    validRead("path == \"second/word.h\" ? \"/other.h\" : 1");
    assertServes("<Otherbase>", options);
    write("lib/other.h", "#define WORD \"edited\"");
    assertServes("<Editedbase>", options);
    validRead("path != \"second/word.h\"");
    assertServes("/second/word.h (denied by master::valid_read)", options);
    write("lib/first/word.h", "#define WORD \"nearer\"");
    validRead("path != \"first/word.h\"");
    assertServes("<Oldbase>", options);
    validRead("1");
    assertServes("<Nearerbase>", options);
  }

  @Test
  void refusingAPathWithNoHeaderLeavesAJarCurrent() throws IOException {
    validRead("path != \"first/word.h\"");
    assertServes("<Oldbase>", "--cache", folder.resolve("cache"), "--jar", compiled());
    assertFalse(Files.exists(folder.resolve("cache")));
  }

  @Test
  void theMasterRulesOnHeadersEvenWithoutSources() throws IOException {
    validRead("path != \"second/word.h\"");
    assertServes("includes /second/word.h, which the master", "--no-cache", "--jar", deployed());
  }

  @Test
  void anErrorInValidReadRefusesAHeader() throws IOException {
    validRead("operation == \"include\" ? explode(path, \"/\")[9] : 1");
    assertServes("denied by master::valid_read", "--no-cache");
  }

  @Test
  void mudosDoesNotAskAboutHeaders() throws IOException {
    validRead("0");
    assertServes("<Oldbase>", "--no-cache", "--dialect", "mudos");
  }

  @Test
  void aParentMayRewriteTheSourceThatIsBeingChecked() throws IOException {
    assertServes("<Oldbase>", "--cache", folder.resolve("cache"));
    write("lib/other.c", "string describe() { return \"other\"; }");
    write("lib/next.txt", "inherit \"/other\";");
    write("lib/base.c", "void create() { write_file(\"/room.c\", read_file(\"/next.txt\"), 1); }");
    assertServes("<other>", "--cache", folder.resolve("cache"));
  }

  @Test
  void aHeaderEditedWhileServingIsSeenAtOnce() throws IOException {
    Files.setLastModifiedTime(folder.resolve("lib/second/word.h"), FileTime.fromMillis(0));
    write(
        "lib/master.c",
        MASTER.replace("void flag(", "void show(")
            + """
            void flag(string unused) {
              destruct(load_object("/room"));
              write_file("/second/word.h", "#define WORD \\"new\\"", 1);
              show("");
            }
            """);
    assertServes("<Newbase>", "--cache", folder.resolve("cache"));
  }

  @Test
  void aCurrentJarSparesAllCompiling() {
    assertServes("<Oldbase>", "--cache", folder.resolve("cache"), "--jar", compiled());
    assertFalse(Files.exists(folder.resolve("cache")));
    assertServes("not compiled with this config", "--no-cache", "--jar", compiled(), "-DOTHER");
  }

  @Test
  void aJarCanBeServedWithoutSources() throws IOException {
    assertServes("<Oldbase>", "--no-cache", "--jar", deployed());
  }

  private void validRead(String answer) throws IOException {
    write(
        "lib/master.c",
        MASTER
            + "mixed valid_read(string path, object by, string operation) { return "
            + answer
            + "; }");
  }

  /** Compiles the mud, and takes its sources away. */
  private Path deployed() throws IOException {
    Path jar = compiled();
    Files.move(folder.resolve("lib"), folder.resolve("gone"));
    Files.createDirectory(folder.resolve("lib"));
    return jar;
  }

  private Path compiled() {
    Path jar = folder.resolve("mud.jar");
    assertEquals(
        0, Outcome.of("compile", "--config", config, folder.resolve("lib"), "-o", jar).exitCode());
    return jar;
  }

  private void assertServes(String expected, Object... options) {
    Outcome outcome =
        Outcome.of(
            Stream.concat(Stream.of("serve", config, "--offline", "-fgo"), Stream.of(options))
                .toArray());
    assertContains(outcome.out() + outcome.err(), expected);
  }
}
