package org.lpc2jvm.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ScriptEngineTest {
  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("lpc");

  @AfterEach
  void close() throws Exception {
    ((AutoCloseable) engine).close();
  }

  @Test
  void bindingsAreVariables() throws ScriptException {
    engine.put("words", List.of("a", "b", "c"));
    engine.put("count", 0);
    engine.put("unusable", new Object());
    assertEquals(List.of("b", "c"), engine.eval("count = sizeof(words); words[1..]"));
    assertEquals(3L, engine.get("count"));
  }

  @Test
  void outputGoesToTheContext() throws ScriptException {
    StringWriter out = new StringWriter();
    engine.getContext().setWriter(out);
    assertNull(engine.eval(engine.getFactory().getOutputStatement("say \"hi\"\n")));
    assertEquals("say \"hi\"\n", out.toString());
  }

  @Test
  void functionsCanBeInvoked() throws Exception {
    engine.eval("int calls; int applyAsInt(int a, int b) { calls++; return a * b; }");
    Invocable functions = (Invocable) engine;
    assertEquals(6L, functions.invokeFunction("applyAsInt", 2, 3));
    assertEquals(20, functions.getInterface(IntBinaryOperator.class).applyAsInt(4, 5));
    assertEquals(2L, engine.eval("return calls;"));
    assertNull(functions.getInterface(Runnable.class));
    assertThrows(NoSuchMethodException.class, () -> functions.invokeFunction("absent"));
  }

  @Test
  void anInterfaceMayRepeatTheMethodsOfObject() throws ScriptException {
    engine.eval("int compare(string a, string b) { return strlen(a) - strlen(b); }");
    @SuppressWarnings("unchecked")
    Comparator<String> byLength = ((Invocable) engine).getInterface(Comparator.class);
    assertEquals(List.of("a", "bb"), Stream.of("bb", "a").sorted(byLength).toList());
  }

  @Test
  void anErrorNamesItsLine() {
    ScriptException error =
        assertThrows(ScriptException.class, () -> engine.eval("int x;\nerror(\"boom\");"));
    assertEquals(2, error.getLineNumber());
  }
}
