package org.lpc2jvm.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lpc2jvm.runtime.LpcException;
import org.lpc2jvm.runtime.Mudlib;
import org.lpc2jvm.runtime.ObjectRef;
import org.lpc2jvm.runtime.World;

/** Each size that an embedder can limit, at its limit and just beyond. */
class WorldLimitsTest {
  @TempDir Path root;

  @Test
  void whatFitsIsMadeAndWhatDoesNotIsAnError() throws IOException {
    Files.writeString(
        root.resolve("a.c"),
        """
        int nest(int n) { return n > 1 ? 1 + nest(n - 1) : 1; }
        int entries(int n) { mapping m = ([]); while (n) m[n--] = 1; return sizeof(m); }
        int letters(int n) { string s = ""; while (n--) s += "x"; return sizeof(s); }
        int bytes(int n) { return sizeof(allocate_buffer(n)); }
        """);
    try (World world =
        World.builder(Mudlib.of(root))
            .maxCallDepth(200)
            .maxMappingSize(5)
            .maxStringBytes(100)
            .build()) {
      ObjectRef a = world.load("/a");
      Map.of("nest", 200L, "entries", 5L, "letters", 100L, "bytes", 100L)
          .forEach(
              (function, limit) -> {
                assertEquals(limit, a.call(function, limit), function);
                assertThrows(LpcException.class, () -> a.call(function, limit + 1), function);
              });
    }
  }
}
