package org.lpc2jvm.runtime.internal.efun.hash;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lpc2jvm.runtime.internal.vm.Machine;

/** Provos and Mazières' bcrypt. It is written here so that it stops at the evaluation limit. */
final class Bcrypt {
  private static final Pattern SETTING =
      Pattern.compile("\\$2([abxy])\\$(0[4-9]|[12]\\d|3[01])\\$([./A-Za-z0-9]{22})");
  private static final String DIGITS =
      "./ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  private static final String BASE64 =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final String PLAINTEXT = "OrpheanBeholderScryDoubt";
  private static final int ENCRYPTIONS = 64;
  private static final int HASH_BYTES = 23;
  private static final int SUBKEYS = 18;
  private static final int BOX = 256;
  private static final int WORDS = SUBKEYS + 4 * BOX;
  private static final int[] NO_SALT = new int[SUBKEYS];

  /** Blowfish starts from the binary fraction of pi. */
  private static final int[] INITIAL = digitsOfPi();

  /** The subkeys, and then the four substitution boxes. */
  private final int[] state = INITIAL.clone();

  private Bcrypt() {}

  static String hash(Machine machine, byte[] password, String setting) {
    Matcher parts = SETTING.matcher(setting);
    if (!parts.lookingAt()) {
      throw UnixPasswords.badSalt();
    }
    byte[] saltBytes = Base64.getDecoder().decode(translate(parts.group(3), DIGITS, BASE64));
    int[] salt = cycle(saltBytes, false);
    int[] key = cycle(Arrays.copyOf(password, password.length + 1), parts.group(1).equals("x"));
    Bcrypt cipher = new Bcrypt();
    cipher.expand(key, salt);
    for (long left = 1L << Integer.parseInt(parts.group(2)); left > 0; left--) {
      machine.poll();
      cipher.expand(key, NO_SALT);
      cipher.expand(salt, NO_SALT);
    }
    ByteBuffer text = ByteBuffer.wrap(PLAINTEXT.getBytes(StandardCharsets.US_ASCII));
    for (int i = 0; i < ENCRYPTIONS; i++) {
      for (int at = 0; at < PLAINTEXT.length(); at += Long.BYTES) {
        text.putLong(at, cipher.encrypt(text.getLong(at)));
      }
    }
    byte[] hash = new byte[HASH_BYTES];
    text.get(hash);
    return setting.substring(0, parts.start(3)) + encode(saltBytes) + encode(hash);
  }

  /**
   * Repeats bytes to fill a word for each subkey.
   *
   * @param signed whether to extend each byte's sign, the old mistake that {@code $2x$} names
   */
  private static int[] cycle(byte[] bytes, boolean signed) {
    int[] words = new int[SUBKEYS];
    for (int i = 0; i < SUBKEYS * Integer.BYTES; i++) {
      int next = bytes[i % bytes.length];
      words[i / Integer.BYTES] =
          (words[i / Integer.BYTES] << Byte.SIZE) | (signed ? next : next & 0xFF);
    }
    return words;
  }

  private void expand(int[] key, int[] salt) {
    for (int i = 0; i < SUBKEYS; i++) {
      state[i] ^= key[i];
    }
    long block = 0;
    for (int i = 0; i < WORDS; i += 2) {
      block = encrypt(block ^ join(salt[i & 2], salt[(i & 2) + 1]));
      state[i] = (int) (block >>> Integer.SIZE);
      state[i + 1] = (int) block;
    }
  }

  private long encrypt(long block) {
    int left = (int) (block >>> Integer.SIZE) ^ state[0];
    int right = (int) block;
    for (int round = 1; round < SUBKEYS - 1; round += 2) {
      right ^= substitute(left) ^ state[round];
      left ^= substitute(right) ^ state[round + 1];
    }
    return join(right ^ state[SUBKEYS - 1], left);
  }

  private int substitute(int word) {
    return ((box(0, word >>> 24) + box(1, word >>> 16)) ^ box(2, word >>> 8)) + box(3, word);
  }

  private int box(int number, int index) {
    return state[SUBKEYS + number * BOX + (index & 0xFF)];
  }

  private static long join(int high, int low) {
    return ((long) high << Integer.SIZE) | Integer.toUnsignedLong(low);
  }

  private static String encode(byte[] bytes) {
    return translate(Base64.getEncoder().withoutPadding().encodeToString(bytes), BASE64, DIGITS);
  }

  private static String translate(String text, String from, String to) {
    StringBuilder translated = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      translated.append(to.charAt(from.indexOf(text.charAt(i))));
    }
    return translated.toString();
  }

  /** By Machin's formula, with a word to spare for rounding. */
  private static int[] digitsOfPi() {
    int bits = (WORDS + 1) * Integer.SIZE;
    BigInteger pi = arcCotangent(5, bits + 4).subtract(arcCotangent(239, bits + 2));
    int[] words = new int[WORDS];
    ByteBuffer.wrap(pi.toByteArray(), 1, WORDS * Integer.BYTES).asIntBuffer().get(words);
    return words;
  }

  private static BigInteger arcCotangent(long of, int bits) {
    BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(of));
    BigInteger sum = BigInteger.ZERO;
    for (long odd = 1; power.signum() != 0; odd += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(odd)));
      power = power.divide(BigInteger.valueOf(-of * of));
    }
    return sum;
  }
}
