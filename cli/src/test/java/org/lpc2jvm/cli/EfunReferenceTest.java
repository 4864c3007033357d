package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.compiler.internal.efuns.EfunSignature;
import org.lpc2jvm.compiler.internal.efuns.EfunTable;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.efun.Efun;

/** Holds {@code docs/efuns.md} and the test cases to the efuns' declarations. */
class EfunReferenceTest {

  private static final String INTRODUCTION =
      """
      # Efuns

      In a signature `a|b` is either type, `x?` may be left out, `x = 0` has a default, and `x...` takes
      any number of arguments. `--without PACKAGE` hides a package. See also
      [the differences from FluffOS](differences.md).

      This page is generated from the `@Efun` declarations, by
      `mvn test -pl cli -am -Dtest=EfunReferenceTest -Dsurefire.failIfNoSpecifiedTests=false -DupdateDocs`.

      """;

  @Test
  void theReferencePageIsCurrent() throws IOException {
    Path page = Cases.inCheckout("docs/efuns.md");
    if (Boolean.getBoolean("updateDocs")) {
      Files.writeString(page, page());
    }
    assertTrue(
        page().equals(Files.readString(page)),
        "docs/efuns.md is stale; its top says how to renew it");
  }

  @Test
  void everyEfunIsCalledByATest() throws IOException {
    Set<String> untested = new TreeSet<>();
    efuns().forEach(efun -> Stream.of(efun.value()).forEach(text -> untested.add(nameIn(text))));
    Pattern use = Pattern.compile("\\b(\\w+)\\s*\\(|\\(:\\s*(\\w+)");
    for (String tests : List.of("cli/src/test", "compiler-core/src/test")) {
      try (Stream<Path> files = Files.walk(Cases.inCheckout(tests))) {
        for (Path file :
            files.filter(path -> path.toString().matches(".*\\.(c|h|lpc|java)")).toList()) {
          use.matcher(Cases.text(file))
              .results()
              .forEach(call -> untested.remove(call.group(call.group(1) == null ? 2 : 1)));
        }
      }
    }
    assertEquals(Set.of(), untested);
  }

  private static String page() {
    Map<String, List<Efun>> packages =
        efuns().collect(Collectors.groupingBy(Efun::in, TreeMap::new, Collectors.toList()));
    StringBuilder page = new StringBuilder(INTRODUCTION);
    page.append(
        packages.keySet().stream()
            .map(name -> "[" + name + "](#" + name + ")")
            .collect(Collectors.joining(" · ", "", "\n")));
    packages.forEach(
        (name, efuns) -> {
          page.append("\n## ").append(name).append("\n\n| Efun | Does |\n|---|---|\n");
          efuns.forEach(efun -> page.append(row(efun)));
        });
    return page.toString();
  }

  private static String row(Efun efun) {
    String signatures =
        Stream.of(efun.value()).map(text -> "`" + text + "`").collect(Collectors.joining("<br>"));
    String extension =
        efun.extension() ? " An extension: any other function of this name wins." : "";
    String unused =
        efun.reportsOnly() ? " A call with no arguments is left out if its result is unused." : "";
    String retired =
        efun.retired() ? " Only with `" + Dialect.optionFor(Quirk.RETIRED_EFUNS) + "`." : "";
    return "| "
        + cell(signatures)
        + " | "
        + cell(efun.doc() + condition(efun.when()) + retired + extension + unused)
        + " |\n";
  }

  private static String condition(String when) {
    if (when.isEmpty()) {
      return "";
    }
    String name = when.replace("!", "");
    return (when.startsWith("!") ? " Absent with " : " Only with ") + "the option `" + name + "`.";
  }

  private static String cell(String text) {
    return text.strip().replace("|", "\\|").replaceAll("\\s*\\n\\s*", " ");
  }

  private static Stream<Efun> efuns() {
    return EfunTable.packages().stream()
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .map(method -> method.getAnnotation(Efun.class))
        .filter(Objects::nonNull)
        .sorted(
            Comparator.comparing((Efun efun) -> nameIn(efun.value()[0])).thenComparing(Efun::when));
  }

  private static String nameIn(String signature) {
    return EfunSignature.parse(signature).name();
  }
}
