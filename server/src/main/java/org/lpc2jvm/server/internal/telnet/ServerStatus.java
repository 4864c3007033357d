package org.lpc2jvm.server.internal.telnet;

import java.io.ByteArrayOutputStream;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.user.Users;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.WorldClock;

/** The facts about a mud that crawlers ask for with MSSP. */
final class ServerStatus {
  private static final int VARIABLE = 1;
  private static final int VALUE = 2;

  private ServerStatus() {}

  /** The master's {@code get_mud_stats}, over the three facts that the protocol requires. */
  static byte[] report(Machine machine) {
    WorldClock clock = Driver.of(machine).clock();
    LpcMapping facts =
        new LpcMapping()
            .with("NAME", LpcString.of(machine.config().text(Config.NAME)))
            .with("PLAYERS", LpcString.of(Users.of(machine).all().size()))
            .with("UPTIME", LpcString.of(clock.seconds() - clock.uptimeSeconds()));
    if (Driver.of(machine).master().safeApply("get_mud_stats") instanceof LpcMapping stats) {
      facts.putAll(stats, Integer.MAX_VALUE);
    }
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    for (Object key : facts.keysAsAdded()) {
      Object fact = facts.get(key);
      if (key instanceof LpcString && (fact instanceof LpcString || fact instanceof LpcArray)) {
        add(report, VARIABLE, key);
        for (Object value : fact instanceof LpcArray values ? values : LpcArray.of(fact)) {
          add(report, VALUE, value);
        }
      }
    }
    return report.toByteArray();
  }

  private static void add(ByteArrayOutputStream report, int marker, Object value) {
    if (value instanceof LpcString text) {
      report.write(marker);
      report.writeBytes(text.toBytes());
    }
  }
}
