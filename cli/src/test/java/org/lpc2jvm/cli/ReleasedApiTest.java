package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Code that was written for the last release must still compile and link. */
class ReleasedApiTest {
  @Test
  void thePublicPackagesKeepWhatWasReleased() throws IOException {
    Set<String> present =
        PublicApi.ofPackages(Set.of("org.lpc2jvm.runtime", "org.lpc2jvm.compiler"));
    // What a release copies over the record.
    Files.write(Cases.inCheckout("cli/target/api.txt"), present);
    Path record = Cases.folder("released/api.txt");
    List<String> released = Files.readAllLines(record);
    assertFalse(released.isEmpty(), record + " is empty");
    assertEquals("", String.join("\n", PublicApi.breaks(released, present)));
  }
}
