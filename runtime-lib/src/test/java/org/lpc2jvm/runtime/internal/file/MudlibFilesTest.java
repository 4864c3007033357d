package org.lpc2jvm.runtime.internal.file;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.BareMachine;
import org.lpc2jvm.runtime.internal.world.Driver;

@EnabledOnOs(OS.LINUX)
class MudlibFilesTest {
  private static final Charset BIG5 = Charset.forName("Big5");

  @TempDir Path scratch;
  private Path root;
  private Path outside;

  @BeforeEach
  void makeFolders() throws IOException {
    root = Files.createDirectory(scratch.resolve("mud"));
    outside = Files.createDirectory(scratch.resolve("mud-outside"));
    Files.writeString(outside.resolve("secret"), "secret");
  }

  @Test
  void refusesEveryWayOut() throws IOException {
    Files.createSymbolicLink(root.resolve("folder"), outside);
    Files.createSymbolicLink(root.resolve("file"), outside.resolve("secret"));
    Files.createSymbolicLink(root.resolve("dangling"), outside.resolve("new"));
    Files.createSymbolicLink(root.resolve("loop"), root.resolve("loop"));
    MudlibFiles files = files(Config.builder());
    for (String path :
        List.of(
            "..",
            "/../mud-outside",
            "/a/../..",
            "/" + outside,
            "/folder",
            "/folder/new/deeper",
            "/file",
            "/dangling",
            "/loop/x",
            "/a\0b")) {
      assertNull(files.locate(path), path);
    }
    assertEquals(Map.of(), files.list(root));
  }

  @Test
  void inspectsNothingBehindALinkThatLeaves() throws IOException {
    Path real = Files.createDirectories(root.resolve("a/real"));
    Files.writeString(real.resolve("note"), "text");
    Files.createSymbolicLink(root.resolve("a/alias"), real);
    Files.createSymbolicLink(real.resolve("folder"), outside);
    Files.createSymbolicLink(real.resolve("file"), outside.resolve("secret"));
    Confinement confinement = new Confinement(root);
    Set<Path> plain = new HashSet<>();
    for (String name : List.of("a/real/note", "a/alias/note")) {
      assertEquals(
          4,
          requireNonNull(confinement.inspect(confinement.root().resolve(name), true, plain))
              .size());
    }
    for (String name :
        List.of(
            "a/real/file",
            "a/real/folder",
            "a/real/folder/secret",
            "a/alias/folder/secret",
            "a/none")) {
      assertNull(confinement.inspect(confinement.root().resolve(name), false, plain), name);
      assertNull(confinement.inspect(confinement.root().resolve(name), true, plain), name);
    }
    assertEquals(Set.of(confinement.root().resolve("a"), real.toRealPath()), plain);
  }

  @Test
  void followsLinksThatStayInside() throws IOException {
    Files.writeString(Files.createDirectory(root.resolve("real")).resolve("note"), "text");
    Files.createSymbolicLink(root.resolve("alias"), Path.of("real"));
    assertEquals(
        "text",
        Files.readString(requireNonNull(files(Config.builder()).locate("/alias/note")).file()));
  }

  @Test
  void findsNamesInEitherEncoding() throws IOException {
    Files.writeString(Path.of(URI.create(root.toUri() + "%A5%5C")), "legacy");
    Files.writeString(Path.of(URI.create(root.toUri() + "%E5%90%8D")), "modern");
    for (Dialect dialect : Dialect.values()) {
      MudlibFiles files = files(Config.builder().dialect(dialect).encoding(BIG5));
      Charset ofStrings = dialect == Dialect.MUDOS ? BIG5 : StandardCharsets.UTF_8;
      LpcString legacy = LpcString.wrap("功".getBytes(ofStrings));
      LpcString modern = LpcString.wrap("名".getBytes(ofStrings));
      assertEquals(Set.of(legacy, modern), files.list(root).keySet());
      assertEquals("legacy", Files.readString(requireNonNull(files.locate("/" + legacy)).file()));
      assertEquals("modern", Files.readString(requireNonNull(files.locate("/" + modern)).file()));
    }
  }

  @Test
  void replacingKeepsPermissionsAndIgnoresALinkAtTheTemporaryName() throws IOException {
    Path save = Files.writeString(root.resolve("save"), "old");
    Files.setPosixFilePermissions(save, PosixFilePermissions.fromString("rw-------"));
    Files.createSymbolicLink(root.resolve("save.tmp~"), outside.resolve("secret"));
    FileContents.replace(save, new byte[] {'x'});
    assertEquals("x", Files.readString(save));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(save)));
    assertEquals("secret", Files.readString(outside.resolve("secret")));
  }

  @Test
  void aFailedReplacementLeavesTheOldFileAlone() throws IOException {
    Path save = Files.writeString(root.resolve("save"), "old");
    assertThrows(
        IOException.class,
        () ->
            FileContents.replace(
                save,
                out -> {
                  out.write('x');
                  throw new IOException("No space left on device");
                }));
    assertEquals("old", Files.readString(save));
    assertEquals(Set.of(LpcString.of("save")), files(Config.builder()).list(root).keySet());
  }

  private MudlibFiles files(Config.Builder config) {
    return Driver.of(BareMachine.of(config.root(root))).files();
  }
}
