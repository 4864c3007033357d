package org.lpc2jvm.fuzz.programs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Writes a random program. Its functions do not depend on each other, and each prints lines that
 * start with its name and the line of the source that it has reached.
 */
final class RandomProgram {
  private static final int FUNCTIONS = 12;
  private static final int STATEMENTS = 8;

  /** Enough statements for a function to be split into several methods. */
  private static final int STATEMENTS_TO_SPLIT = 90;

  private static final int DEEPEST = 4;

  private final Grammar grammar;
  private final Dice dice;
  private final StringBuilder source = new StringBuilder();

  private RandomProgram(Grammar grammar, long seed) {
    this.grammar = grammar;
    dice = new Dice(seed);
  }

  /** Writes the program and what it inherits into a folder, and gives the file to run. */
  static Path write(Grammar grammar, long seed, Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("base.c"), grammar.base());
    return Files.writeString(folder.resolve("main.c"), new RandomProgram(grammar, seed).program());
  }

  private String program() {
    line("inherit \"/base\";");
    line(expand("overrides"));
    StringBuilder main = new StringBuilder("void main() {\n");
    for (int i = 0; i < FUNCTIONS; i++) {
      String name = "f" + i;
      function(name, i == 0 ? STATEMENTS_TO_SPLIT : STATEMENTS);
      main.append(
          "  start(\"%s\"); note(__LINE__, catch(note(__LINE__, %s(%s))));\n"
              .formatted(name, name, expand("arguments")));
    }
    return source.append(main).append("}\n").toString();
  }

  private void function(String name, int statements) {
    line(expand("result-type") + " " + name + "(int pi, float pf, mixed pm, mixed *pa) {");
    line("  " + expand("locals"));
    // Showing a variable takes its value, which changes how an array in it may grow.
    boolean showsEachStep = dice.percent(70);
    boolean loops = dice.percent(25);
    line(loops ? "  for (round = 0; round < 2; round++) {" : "  {");
    for (int i = 0; i < statements; i++) {
      line("    note(__LINE__, catch { " + expand("statement") + " });");
      if (showsEachStep || i == statements - 1) {
        line("    note(__LINE__, " + expand("state") + ");");
      }
      if (loops && dice.percent(5)) {
        line("    " + expand("leave-round"));
      }
    }
    line("  }");
    line("  " + expand("statement"));
    line("  note(__LINE__, " + expand("state") + ");");
    line("  return " + expand("number") + ";");
    line("}");
  }

  private String expand(String rule) {
    return grammar.expand(rule, 1 + dice.below(DEEPEST), dice);
  }

  private void line(String text) {
    source.append(text).append('\n');
  }
}
