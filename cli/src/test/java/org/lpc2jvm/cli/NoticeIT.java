package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.internal.program.Version;

/** What we hand out must carry NOTICE, and NOTICE must name what we hand out. */
class NoticeIT {
  private static final String TOP = "lpc2jvm-" + Version.NUMBER;
  private static final Path ARCHIVE = Cases.inCheckout("cli/target/" + TOP + ".zip");
  private static final Path NOTICE = Cases.inCheckout("NOTICE");
  private static final Pattern LIBRARY = Pattern.compile("([^/]+?)-\\d[^/]*\\.jar$|[^/]+\\.jar$");
  private static final String JARS = "  Jars: ";

  @Test
  void namesExactlyTheLibrariesInTheArchive() throws IOException {
    Set<String> bundled = new TreeSet<>();
    try (ZipFile archive = new ZipFile(ARCHIVE.toFile())) {
      archive.stream()
          .flatMap(entry -> LIBRARY.matcher(entry.getName()).results())
          .map(jar -> jar.group(1) == null ? jar.group() : jar.group(1))
          .filter(name -> !Files.exists(Cases.inCheckout(name + "/pom.xml")))
          .forEach(bundled::add);
    }
    Set<String> named = new TreeSet<>();
    for (String line : Files.readAllLines(NOTICE)) {
      if (line.startsWith(JARS)) {
        named.addAll(List.of(line.substring(JARS.length()).split(" ")));
      }
    }
    assertEquals(bundled, named, "the 'Jars:' lines of NOTICE");
  }

  @Test
  void isInTheArchive() throws IOException {
    assertHoldsNotice(ARCHIVE, TOP + "/NOTICE");
  }

  @Test
  void isInAJarThatStartsByItself(@TempDir Path scratch) throws IOException {
    Path jar = scratch.resolve("hello.jar");
    Outcome outcome =
        Outcome.of("compile", Cases.inCheckout("samples/hello.c"), "--main", "/hello", "-o", jar);
    assertEquals(0, outcome.exitCode(), outcome.err());
    assertHoldsNotice(jar, "org/lpc2jvm/runtime/NOTICE");
  }

  private static void assertHoldsNotice(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      assertNotNull(entry, file + " has no " + name);
      byte[] bytes = zip.getInputStream(entry).readAllBytes();
      assertEquals(Cases.text(NOTICE), new String(bytes, StandardCharsets.UTF_8));
    }
  }
}
