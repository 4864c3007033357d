package org.lpc2jvm.runtime.internal.efun.text;

import java.util.Arrays;
import org.lpc2jvm.runtime.internal.config.Setting;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Sets of small numbers kept in printable strings, six bits to a character. */
public final class BitEfuns implements EfunPackage {
  private static final int BITS = 6;
  private static final int ALL_BITS = (1 << BITS) - 1;

  /** The character with no bit set. */
  private static final int BLANK = ' ';

  @Efun(
      value = "string set_bit(string bits, int number)",
      doc = "The bit string with one bit set, made longer if need be.")
  public static LpcString setBit(Machine machine, LpcString bits, long number) {
    check(machine, number, "set_bit", ": ");
    int length = machine.limits().stringLength(Math.max(bits.byteLength(), number / BITS + 1));
    byte[] bytes = Arrays.copyOf(bits.toBytes(), length);
    Arrays.fill(bytes, bits.byteLength(), length, (byte) BLANK);
    return change(bytes, number, true, "set_bit");
  }

  @Efun(
      value = "string clear_bit(string bits, int number)",
      doc = "The bit string with one bit cleared.")
  public static LpcString clearBit(Machine machine, LpcString bits, long number) {
    check(machine, number, "clear_bit", " : ");
    return number / BITS >= bits.byteLength()
        ? bits
        : change(bits.toBytes(), number, false, "clear_bit");
  }

  @Efun(
      value = "int test_bit(string bits, int number)",
      doc = "Whether a bit of a bit string is set.")
  public static boolean testBit(LpcString bits, long number) {
    if (number < 0) {
      if (bits.isEmpty() || number <= -BITS) {
        return false;
      }
      throw negative("test_bit");
    }
    return number / BITS < bits.byteLength() && isSet(bits, number);
  }

  @Efun(
      value = "int next_bit(string bits, int after)",
      doc =
          "The first bit that is set after the given one, or -1. From 0 or less, bit 0 counts too.")
  public static long nextBit(LpcString bits, long after) {
    long end = (long) bits.byteLength() * BITS;
    for (long number = after <= 0 ? 0 : Math.min(after, end) + 1; number < end; number++) {
      if (isSet(bits, number)) {
        return number;
      }
    }
    return -1;
  }

  private static boolean isSet(LpcString bits, long number) {
    return ((bits.byteAt((int) (number / BITS)) - BLANK) & (1 << (number % BITS))) != 0;
  }

  private static LpcString change(byte[] bytes, long number, boolean set, String efun) {
    int index = (int) (number / BITS);
    int group = bytes[index] - BLANK;
    if (group < 0 || group > ALL_BITS) {
      throw new LpcError("Illegal bit pattern in " + efun + " character " + index + "\n");
    }
    int mask = 1 << (number % BITS);
    bytes[index] = (byte) (BLANK + (set ? group | mask : group & ~mask));
    return LpcString.wrap(bytes);
  }

  private static void check(Machine machine, long number, String efun, String colon) {
    long limit = machine.settings().get(Setting.MAX_BITFIELD_BITS);
    if (number > limit) {
      throw new LpcError(
          efun + "() bit requested" + colon + number + " > maximum bits: " + limit + "\n");
    }
    if (number < 0) {
      throw negative(efun);
    }
  }

  private static LpcError negative(String efun) {
    return new LpcError("Bad argument 2 (negative) to " + efun + "().\n");
  }
}
