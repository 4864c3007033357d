package org.lpc2jvm.runtime.internal.efun.db;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class SqlScriptTest {
  @Test
  void splitsOnlyAtSemicolonsThatAreNotQuoted() {
    assertEquals(
        List.of("select 'a;''b', \";\", [;], `;`", "select /* ; */ 2"),
        SqlScript.split("select 'a;''b', \";\", [;], `;` -- ;\n;; /*/;*/ select /* ; */ 2;"));
  }

  @Test
  void keepsTheBodyOfATrigger() {
    String trigger =
        "CREATE TEMP TRIGGER t AFTER INSERT ON a BEGIN SELECT CASE 1 WHEN 1 THEN 2 END; DELETE FROM"
            + " b; END";
    assertEquals(List.of("begin", trigger, "end"), SqlScript.split("begin; " + trigger + "; end"));
  }

  @Test
  void findsNothingInBlanksAndComments() {
    assertEquals(List.of(), SqlScript.split(" ; -- a\n /* never closed"));
  }
}
