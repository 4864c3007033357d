package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a type before and after a change, to show that {@link PublicApi} judges it rightly. */
class PublicApiTest {
  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A { void f(); } | interface A {} | gone or changed: A: public f()
          interface A { void f(int x); } | interface A { void f(long x); } | gone or changed: A: public f(int)
          interface A { int f(); } | interface A { long f(); } | gone or changed: A: public f() -> int
          interface A { void f(); } | interface A { void f() throws Exception; } | gone or changed: A: public f()
          interface A { void f(int... x); } | interface A { void f(int[] x); } | A: public f(int...)
          interface A { Class<Long> f(); } | interface A { Class<?> f(); } | gone or changed: A: public f()
          interface A {} | interface A { void f(); } | to supply: A: requires f()
          interface A {} | interface A extends Runnable {} | to supply: A: requires run()
          interface A { default void f() {} } | interface A { void f(); } | to supply: A: requires f()
          interface A {} | sealed interface A { final class B implements A {} } | A: can be extended
          interface A extends Cloneable {} | interface A {} | A: is a java.lang.Cloneable
          @interface A {} | @interface A { int value(); } | to supply: A: requires value()
          class A { public void f() {} } | class A { void f() {} } | gone or changed: A: public f()
          class A { public void f() {} } | class A { public static void f() {} } | A: public f()
          class A { public void f() {} } | class A { public final void f() {} } | A: can override f()
          class A {} | class A { private A() {} } | A: public new()
          class A {} | abstract class A {} | A: is not abstract
          enum A { X, Y } | enum A { X } | A: public static final Y
          """)
  void breaks(String before, String after, String complaint) throws Exception {
    String breaks = String.join("\n", PublicApi.breaks(facts(before), Set.copyOf(facts(after))));
    assertTrue(breaks.contains(complaint), breaks);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface A {} | interface A { default void f() {} static void g() {} }
          interface A { void f(); } | interface A { default void f() {} }
          @interface A {} | @interface A { int value() default 0; }
          final class A { private int x; } | final class A { public void f() {} }
          """)
  void keeps(String before, String after) throws Exception {
    assertEquals(List.of(), PublicApi.breaks(facts(before), Set.copyOf(facts(after))));
  }

  private List<String> facts(String declaration) throws IOException, ClassNotFoundException {
    Path folder = Files.createTempDirectory(scratch, "");
    Path source = Files.writeString(folder.resolve("A.java"), "public " + declaration);
    assertEquals(
        0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "" + source));
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      return PublicApi.of(loader.loadClass("A"));
    }
  }
}
