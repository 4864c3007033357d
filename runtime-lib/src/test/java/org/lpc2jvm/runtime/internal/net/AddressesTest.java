package org.lpc2jvm.runtime.internal.net;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.runtime.internal.config.Config;

class AddressesTest {
  private static final Config ONLINE = Config.builder().build();
  private static final Config OFFLINE = Config.builder().offline().build();

  @Test
  void onlyNumericAddressesAreParsed() {
    assertEquals("192.0.2.1 80", Addresses.format(Addresses.parse("192.0.2.1 80")));
    assertEquals("0:0:0:0:0:0:0:1 23", Addresses.format(Addresses.parse("::1 23")));
    for (String text :
        List.of(
            "localhost 80", "192.0.2.1", "192.0.2.256 80", "192.0.2.1 65536", "1 80", "a:b 80")) {
      assertNull(Addresses.parse(text), text);
    }
  }

  @Test
  void anOfflineWorldReachesAndListensOnLoopbackOnly() {
    InetAddress elsewhere = Objects.requireNonNull(Addresses.parseHost("192.0.2.1"));
    assertTrue(Addresses.isReachable(ONLINE, elsewhere));
    assertFalse(Addresses.isReachable(OFFLINE, elsewhere));
    assertTrue(Addresses.isReachable(OFFLINE, InetAddress.getLoopbackAddress()));
    assertEquals("0.0.0.0 4000", Addresses.format(Addresses.listening(ONLINE, 4000)));
    assertTrue(Addresses.listening(OFFLINE, 4000).getAddress().isLoopbackAddress());
  }
}
