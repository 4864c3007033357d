package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReplCommandTest extends InFolder {
  @Test
  void definitionsAndValuesLastBetweenInputs() {
    String input =
        """
        #define STEP 2
        int *numbers = ({ 1, 2, 3 }), total = STEP;
        int twice(int n) {
          return n * STEP;  // a comment with a {
        }
        foreach (int n in numbers) total += twice(n);
        total
        total * twice(1);
        int twice(int n) { return -n; }
        string text = "a;(" + twice(4); text[::-1]
        if (!total) write("no"); else { write("yes\\n"); }
        class point { int x; }
        class point at = new(class point, x : 5)
        function f = function(int n) { return n + 1; }; f(at->x)
        write("done\\n")
        """;
    assertPrints("14\n28\n\"4-(;a\"\nyes\n6\ndone\n", Outcome.withInput(input, "repl"));
  }

  @Test
  void inputGoesOnWhileALineCallsForAnother() {
    String input =
        """
        string sign = @END
        Keep out: "{
        END;
        strlen(sign)
        int seven()
        {
          return 7;
        }
        for (int i = 0; i < 2; i++)
          write(i + "\\n");
        if (seven()) write("yes\\n")
        int sum = seven() +
          1;
        sum++
        """;
    assertPrints("13\n0\n1\nyes\n8\n", Outcome.withInput(input, "repl"));
  }

  @Test
  void anErrorLosesNothing() {
    Outcome outcome = Outcome.withInput("int x = 1;\nint y = nope;\n1 / (x - 1)\nx\n", "repl");
    assertEquals("1\n", outcome.out());
    assertEquals(1, outcome.exitCode());
    assertContains(outcome.err(), ":1:9: error: Undefined variable 'nope'", "Division by zero");
  }

  @Test
  void theMudlibIsAtHand() throws IOException {
    write("base.c", "int count; int next() { return ++count; }");
    assertPrints(
        "1\n2\n1\n",
        Outcome.withInput(
            "inherit \"/base\"\nnext()\nnext()\n\"/base\"->next()\nshutdown()\n5\n",
            "repl",
            "--root",
            folder));
  }
}
