package org.lpc2jvm.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.config.Setting;
import picocli.CommandLine;

class CommonOptionsTest {
  private static final Map<String, Predicate<Config>> SWITCHES =
      Map.of(
          "--offline", Config::isOffline,
          "--old-range-behavior", config -> config.isOn(Setting.OLD_RANGE_BEHAVIOR),
          "--negative-indices", config -> config.has(Config.Feature.NEGATIVE_INDICES),
          "--autovivify", config -> config.has(Config.Feature.AUTOVIVIFY),
          "--debug", config -> config.has(Config.Feature.UNOPTIMIZED));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--offline",
        "--old-range-behavior",
        "--negative-indices",
        "--autovivify",
        "--debug"
      })
  void eachSwitchTurnsOnItselfAlone(String flag) {
    Config config =
        CommandLine.populateCommand(new CommonOptions(), flag).mudlib(List.of()).config();
    SWITCHES.forEach((name, isOn) -> assertEquals(name.equals(flag), isOn.test(config), name));
  }
}
