package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the muds under {@code muds}. Each FLAG.out beside a serve.cfg is what {@code serve serve.cfg
 * -fFLAG} must print. A first line {@code # flags: ...} in the config gives options.
 */
class MudCasesTest {
  private static final String CONFIG = "serve.cfg";
  private static final String EXPECTED = ".out";

  @TempDir Path scratch;

  @TestFactory
  Stream<DynamicTest> muds() throws IOException {
    Path root = Cases.folder("muds");
    return Cases.files(root.getParent(), MudCasesTest::isCase).stream()
        .map(file -> dynamicTest(root.relativize(file).toString(), () -> verify(file)));
  }

  private static boolean isCase(Path file) {
    return file.toString().endsWith(EXPECTED) && Files.exists(file.resolveSibling(CONFIG));
  }

  private void verify(Path expected) throws IOException {
    Path mud =
        Cases.copy(expected.getParent(), Files.createTempDirectory(scratch, "").resolve("mud"));
    Path config = mud.resolve(CONFIG);
    // A relative root is tried from the working directory first, and that is not the mud's here.
    Matcher root =
        Pattern.compile("(?m)^mudlib directory\\s*:\\s*(\\S+)").matcher(Cases.text(config));
    List<Object> command = new ArrayList<>(List.of("serve", config, "--no-cache", "--offline"));
    if (root.find()) {
      command.addAll(List.of("--root", mud.resolve(root.group(1)).normalize()));
    }
    command.addAll(Cases.flags(Cases.header(config, "# flags: "), mud));
    command.add("-f" + expected.getFileName().toString().replace(EXPECTED, ""));
    Outcome outcome = Outcome.of(command.toArray());
    assertEquals(Cases.text(expected), outcome.out(), expected + "\n" + outcome.err());
  }
}
