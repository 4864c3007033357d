package org.lpc2jvm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class OvercrowdingTest extends InFolder {

  @Test
  void endlessCloningStopsWithRoomLeftInTheHeap() throws IOException, InterruptedException {
    write("rabbit.c", "int *fur = allocate(20);");
    Path program =
        write(
            "breed.c",
            """
            void main() {
              write(catch { while (1) new("/rabbit"); });
              write(sizeof(allocate(100000)));
            }
            """);
    assertPrints("*Too many objects.\n100000", ChildJvm.run(List.of("-Xmx48m"), "run", program));
  }
}
