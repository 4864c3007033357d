package org.lpc2jvm.runtime.internal.value;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.efun.format.Sprintf;
import org.lpc2jvm.runtime.internal.vm.BareMachine;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Reading a Unicode table costs start-up time, which ASCII text must not pay. */
class UnicodeLoadingTest {
  @Test
  void onlyTextBeyondAsciiLoadsTheTable() throws Exception {
    assertFalse(loadsTable("some well-known \033[1mwords\033[0m,\r\nwrapped"));
    assertTrue(loadsTable("中文"));
  }

  private static boolean loadsTable(String text) throws Exception {
    try (FreshLoader loader = new FreshLoader()) {
      loader.loadClass(Work.class.getName()).getMethod("measure", String.class).invoke(null, text);
      return loader.hasLoaded(CodePointTable.class.getName());
    }
  }

  /** What runs in the fresh loader. */
  public static final class Work {
    private Work() {}

    public static int measure(String text) {
      Machine machine = BareMachine.of(Config.builder());
      return Text.GRAPHEMES.length(
          Sprintf.format(machine, LpcString.of("%-=7s%c"), LpcString.of(text), 65L));
    }
  }

  private static final class FreshLoader extends URLClassLoader {
    FreshLoader() {
      super(new URL[] {locationOf(Text.class), locationOf(Work.class)}, getPlatformClassLoader());
    }

    boolean hasLoaded(String name) {
      return findLoadedClass(name) != null;
    }

    private static URL locationOf(Class<?> type) {
      return type.getProtectionDomain().getCodeSource().getLocation();
    }
  }
}
