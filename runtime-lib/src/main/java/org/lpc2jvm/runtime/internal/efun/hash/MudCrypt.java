package org.lpc2jvm.runtime.internal.efun.hash;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.value.StringMaker;
import org.lpc2jvm.runtime.internal.vm.Machine;

/**
 * The password hash peculiar to MudOS and FluffOS. It is built on one block of MD5 with the bytes
 * of each word reversed, so no library has it.
 */
final class MudCrypt {
  private static final int SALT_BYTES = 4;
  private static final int DIGEST_BYTES = 16;
  private static final int CAPACITY = 55;
  private static final int ROUNDS = 3000;
  private static final int ROUNDS_PER_BYTE = 11;
  private static final int SEPARATOR = '!';
  private static final byte[] MAGIC = {'x', 'y', 'z', 'z', 0};
  private static final int[] MD5_START = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476};
  private static final int[] MD5_SHIFTS = {
    7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21
  };
  private static final int[] MD5_SINES =
      IntStream.rangeClosed(1, 64)
          .map(step -> (int) (long) (Math.abs(StrictMath.sin(step)) * 0x1p32))
          .toArray();

  /** What a salt that is not itself a hash is hashed with. */
  private static final LpcString SALT_OF_SALTS = LpcString.of("anhlklck");

  private final byte[] buffer = new byte[CAPACITY];
  private int used;

  private MudCrypt() {}

  static boolean isHash(LpcString salt) {
    return salt.byteLength() > 2 * SALT_BYTES && salt.byteAt(2 * SALT_BYTES) == SEPARATOR;
  }

  /** The hash of a password. With no salt, one is made up. */
  static LpcString hash(Machine machine, LpcString password, LpcString given) {
    byte[] salt = isHash(given) ? decode(given) : derive(machine, given);
    StringMaker hash = machine.newString();
    encode(salt, hash);
    encode(digest(machine, password, salt), hash.addByte(SEPARATOR));
    return hash.build();
  }

  private static byte[] derive(Machine machine, LpcString given) {
    LpcString seed =
        given.isEmpty() ? LpcString.of(UnixPasswords.randomSalt(2 * SALT_BYTES)) : given;
    byte[] digest = digest(machine, seed, decode(SALT_OF_SALTS));
    byte[] salt = new byte[SALT_BYTES];
    Arrays.fill(salt, (byte) seed.byteLength());
    for (int i = 0; i < digest.length; i++) {
      salt[i % SALT_BYTES] += digest[i];
    }
    return salt;
  }

  private static byte[] digest(Machine machine, LpcString password, byte[] salt) {
    int length = password.byteLength();
    MudCrypt input = new MudCrypt();
    input.absorb(Arrays.copyOf(password.toBytes(), length + 1));
    input.absorb(MAGIC);
    input.absorb(salt);
    byte[] stirred = input.buffer.clone();
    byte[] digest = new byte[DIGEST_BYTES];
    for (long round = ROUNDS + (long) ROUNDS_PER_BYTE * length; round > 0; round--) {
      machine.poll();
      digest = compress(stirred, CAPACITY);
      System.arraycopy(
          digest, 0, stirred, (int) ((round + length) % (CAPACITY - DIGEST_BYTES)), DIGEST_BYTES);
    }
    input.absorb(digest);
    return compress(input.buffer, CAPACITY);
  }

  /** Appends bytes, replacing the contents by their digest whenever room is short. */
  private void absorb(byte[] bytes) {
    boolean overflows = used + bytes.length > CAPACITY;
    int at = 0;
    while (at < bytes.length) {
      if (overflows && used > DIGEST_BYTES) {
        System.arraycopy(compress(buffer, used), 0, buffer, 0, DIGEST_BYTES);
        used = DIGEST_BYTES;
      }
      int count = Math.min(CAPACITY - used, bytes.length - at);
      System.arraycopy(bytes, at, buffer, used, count);
      used += count;
      at += count;
    }
  }

  private static byte[] compress(byte[] bytes, int length) {
    int[] block = new int[16];
    for (int i = 0; i < length; i++) {
      block[i / 4] |= (bytes[i] & 0xFF) << (24 - 8 * (i % 4));
    }
    block[length / 4] |= 0x80 << (8 * (length % 4));
    block[14] = length * Byte.SIZE;
    int a = MD5_START[0];
    int b = MD5_START[1];
    int c = MD5_START[2];
    int d = MD5_START[3];
    for (int step = 0; step < MD5_SINES.length; step++) {
      int mixed =
          switch (step / 16) {
            case 0 -> ((b & c) | (~b & d)) + block[step];
            case 1 -> ((d & b) | (~d & c)) + block[(5 * step + 1) % 16];
            case 2 -> (b ^ c ^ d) + block[(3 * step + 5) % 16];
            default -> (c ^ (b | ~d)) + block[7 * step % 16];
          };
      int next =
          b + Integer.rotateLeft(a + mixed + MD5_SINES[step], MD5_SHIFTS[step / 16 * 4 + step % 4]);
      a = d;
      d = c;
      c = b;
      b = next;
    }
    byte[] digest = new byte[DIGEST_BYTES];
    ByteBuffer.wrap(digest)
        .putInt(a + MD5_START[0])
        .putInt(b + MD5_START[1])
        .putInt(c + MD5_START[2])
        .putInt(d + MD5_START[3]);
    return digest;
  }

  /** Writes each byte as two letters, its low half first. */
  private static void encode(byte[] bytes, StringMaker out) {
    for (byte value : bytes) {
      out.addByte('`' + (value & 0xF)).addByte('`' + ((value >> 4) & 0xF));
    }
  }

  private static byte[] decode(LpcString text) {
    byte[] salt = new byte[SALT_BYTES];
    for (int i = 0; i < SALT_BYTES; i++) {
      salt[i] = (byte) ((text.byteAt(2 * i) & 0xF) | (text.byteAt(2 * i + 1) << 4));
    }
    return salt;
  }
}
