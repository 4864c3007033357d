package org.lpc2jvm.runtime.internal.efun.save;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.efun.data.ClassEfuns;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcClass;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcMapping;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.BareMachine;
import org.lpc2jvm.runtime.internal.vm.Machine;

class SaveFormatTest {
  private final Machine machine = BareMachine.of(Config.builder());

  @Property(seed = "1", tries = 300)
  void whatIsSavedIsRestored(@ForAll("values") Object value) {
    LpcString saved = SaveEfuns.saveVariable(machine, value);
    assertEquals(-1, saved.indexOf('\n', 0));
    assertEquals(flatten(value), flatten(SaveEfuns.restoreVariable(machine, saved)));
  }

  @Property(seed = "2", tries = 100)
  void everyTruncatedContainerIsRefused(@ForAll("values") Object value) {
    LpcString saved = SaveEfuns.saveVariable(machine, LpcArray.of(value));
    for (int length = 1; length < saved.byteLength(); length++) {
      LpcString cut = saved.substring(0, length);
      assertThrows(LpcError.class, () -> SaveEfuns.restoreVariable(machine, cut), cut::toString);
    }
  }

  @Property(seed = "3", tries = 2000)
  void noiseIsAValueOrAnLpcError(@ForAll("noise") String text) {
    try {
      LpcString saved =
          SaveEfuns.saveVariable(machine, SaveEfuns.restoreVariable(machine, LpcString.of(text)));
      assertEquals(
          saved, SaveEfuns.saveVariable(machine, SaveEfuns.restoreVariable(machine, saved)));
    } catch (LpcError refused) {
      assertTrue(
          refused.getMessage().startsWith("restore_object(): Illegal "), refused::getMessage);
    }
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.of(
            "({", "})", "([", "])", "(/", "/)", ",", ":", "\"", "\\", "-", "1", "0", ".", "e+",
            "inf", "nan", "\r")
        .list()
        .ofMaxSize(12)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<Object> values() {
    Arbitrary<Object> scalars =
        Arbitraries.<Object>oneOf(
            Arbitraries.longs(),
            Arbitraries.integers().map(number -> number / 64.0),
            Arbitraries.of(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN),
            Arbitraries.bytes().array(byte[].class).ofMaxSize(12).map(LpcString::wrap),
            Arbitraries.strings().withChars("\"\\\r\n,:é").ofMaxLength(6).map(LpcString::of));
    return Arbitraries.recursive(() -> scalars, SaveFormatTest::containers, 0, 3);
  }

  private static Arbitrary<Object> containers(Arbitrary<Object> items) {
    Arbitrary<List<Object>> lists = items.list().ofMaxSize(3);
    return Arbitraries.<Object>oneOf(
        lists.map(LpcArray::from),
        lists.map(members -> new LpcClass(members.toArray())),
        lists.map(
            values -> {
              LpcMapping entries = new LpcMapping();
              values.forEach(value -> entries.put(value, value));
              return entries;
            }));
  }

  /** The value as Java lists, which compare by content. */
  private static Object flatten(Object value) {
    if (value instanceof LpcMapping entries) {
      return List.of("mapping", flatten(entries.keysAsAdded()), flatten(entries.valuesAsAdded()));
    }
    if (value instanceof LpcClass) {
      return List.of("class", flatten(ClassEfuns.disassembleClass(value)));
    }
    return value instanceof LpcArray items
        ? Stream.of(items.toArray()).map(SaveFormatTest::flatten).toList()
        : value;
  }
}
